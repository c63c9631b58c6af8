package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import takt.core.Bound;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Problem;
import takt.format.Json;
import takt.report.TextReport;
import takt.spec.Sense;

/** A problem with its methods and their parameters. Immutable. */
public final class ProblemInfo {
  private final Problem<?, ?> problem;

  ProblemInfo(Problem<?, ?> problem) {
    this.problem = problem;
  }

  /** The id, such as {@code salbp-2}. */
  public String id() {
    return problem.id();
  }

  /** What the problem asks, in one line. */
  public String title() {
    return problem.title();
  }

  /** Whether a smaller objective is better. */
  public boolean minimises() {
    return problem.sense() == Sense.MIN;
  }

  /** Whether its plans are sequences, so that {@link Plan#asSequence} takes them. */
  public boolean plansSequence() {
    return problem.format().plansSequence();
  }

  /** The JSON Schema of its instances. */
  public String schema() {
    String name = "schemas/" + id() + ".schema.json";
    try (InputStream in =
        Objects.requireNonNull(ProblemInfo.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The names that {@link Settings#withMethod} takes. */
  public List<String> methods() {
    return problem.methods().stream().map(Method::name).toList();
  }

  /** The problem, its methods, bounds and generator as one line of JSON. */
  public String toJson() {
    ObjectNode json =
        Json.object().put("id", id()).put("title", title()).put("sense", problem.sense().label());
    ArrayNode methods = json.putArray("methods");
    for (Method<?, ?> method : problem.methods()) {
      methods
          .addObject()
          .put("name", method.name())
          .put("exact", method.kind() == Method.Kind.EXACT)
          .put("description", method.description())
          .set("parameters", json(method.parameters()));
    }
    boundNames().forEach(json.putArray("bounds")::add);
    json.set("generator", json(problem.generator().parameters()));
    return Json.line(json);
  }

  /** The same, as the command line prints it. */
  public String toText() {
    List<List<String>> rows = new ArrayList<>();
    for (Method<?, ?> method : problem.methods()) {
      rows.add(
          List.of(
              "",
              method.name(),
              (method.kind() == Method.Kind.EXACT ? "exact: " : "") + method.description()));
      method
          .parameters()
          .forEach(parameter -> rows.add(List.of("", "", "  -P " + text(parameter))));
    }
    StringBuilder text = new StringBuilder("%s: %s\n\nMethods\n".formatted(id(), title()));
    text.append(TextReport.table(rows))
        .append("\nBounds\n  ")
        .append(String.join(", ", boundNames()))
        .append("\n\nGenerator\n");
    problem
        .generator()
        .parameters()
        .forEach(parameter -> text.append("  --set ").append(text(parameter)).append('\n'));
    return text.toString();
  }

  private List<String> boundNames() {
    return problem.bounds().stream().map(Bound::name).toList();
  }

  private static String text(Parameter<?> parameter) {
    return "%s=%s  %s (%s)"
        .formatted(
            parameter.name(),
            parameter.defaultText(),
            parameter.description(),
            parameter.expected());
  }

  private static ArrayNode json(List<Parameter<?>> parameters) {
    ArrayNode list = Json.array();
    for (Parameter<?> parameter : parameters) {
      list.addObject()
          .put("name", parameter.name())
          .put("default", parameter.defaultText())
          .put("values", parameter.expected())
          .put("description", parameter.description());
    }
    return list;
  }
}
