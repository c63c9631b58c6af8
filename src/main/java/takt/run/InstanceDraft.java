package takt.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import takt.format.Json;
import takt.format.instance.Source;
import takt.spec.BadInputException;

/**
 * The fields of an instance while a builder gathers them. They pass through the same reader as a
 * file's, so they get the same checks and messages. Any mistake is reported when they are read.
 */
public final class InstanceDraft {
  private final ObjectNode json = Json.object();
  private final List<String> mistakes = new ArrayList<>();

  public ObjectNode json() {
    return json;
  }

  /** Adds an entry to a list of the instance. */
  public ObjectNode add(String list) {
    return json.withArrayProperty(list).addObject();
  }

  /** The entry with an id, which is added unless the list has it already. */
  public ObjectNode mention(String list, String id) {
    int at = json.withArrayProperty(list).findValuesAsText("id").indexOf(id);
    return at < 0 ? add(list).put("id", id) : (ObjectNode) json.get(list).get(at);
  }

  /**
   * The newest entry of a list.
   *
   * @param call the builder's method that wants it
   * @param adder the builder's method that adds one
   */
  public ObjectNode last(String list, String call, String adder) {
    if (json.path(list).isEmpty()) {
      mistakes.add("%s() describes the last %s; call %2$s() first.".formatted(call, adder));
      return Json.object();
    }
    return (ObjectNode) json.get(list).get(json.get(list).size() - 1);
  }

  /** A number with the digits that Java prints for it, so that 0.35 is 0.35. */
  public BigDecimal exact(Number number) {
    try {
      return new BigDecimal(number.toString());
    } catch (NumberFormatException e) {
      mistakes.add("found %s; give a finite number.".formatted(number));
      return BigDecimal.ZERO;
    }
  }

  public static void addAll(ArrayNode list, String... ids) {
    Stream.of(ids).forEach(list::add);
  }

  /** Reads the fields as the problem that they name, or else as the usual one. */
  public NamedInstance<?, ?> read(String usualProblem) {
    if (!mistakes.isEmpty()) {
      throw new BadInputException(mistakes.get(0));
    }
    ObjectNode fields = json.deepCopy().put("problem", json.path("problem").asText(usualProblem));
    return new InstanceReader(null).fromJson(fields, Source.ofText(""));
  }
}
