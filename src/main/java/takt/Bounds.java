package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Limits;
import takt.core.Problem;
import takt.format.Json;
import takt.report.Fact;
import takt.report.TextReport;
import takt.run.NamedInstance;
import takt.run.RunResult;
import takt.spec.Names;
import takt.spec.Score;

/** Every bound that a problem has, computed for one instance. Immutable. */
public final class Bounds {
  /** One named bound. */
  public static final class Entry {
    private final String name;
    private final Value value;
    private final double seconds;

    Entry(String name, Value value, double seconds) {
      this.name = name;
      this.value = value;
      this.seconds = seconds;
    }

    /** The name on the problem's page. */
    public String name() {
      return name;
    }

    /** A value that no solution can beat. */
    public Value value() {
      return value;
    }

    /** The wall-clock time it took. */
    public double seconds() {
      return seconds;
    }
  }

  private final NamedInstance<?, ?> named;
  private final @Nullable Value best;
  private final List<Entry> entries;
  private final @Nullable String infeasibility;

  private Bounds(
      NamedInstance<?, ?> named,
      @Nullable Value best,
      List<Entry> entries,
      @Nullable String infeasibility) {
    this.named = named;
    this.best = best;
    this.entries = List.copyOf(entries);
    this.infeasibility = infeasibility;
  }

  static <I> Bounds of(NamedInstance<I, ?> named, Limits limits) {
    Problem<I, ?> problem = named.problem();
    I instance = named.problemInstance().instance();
    Function<Score, Value> value = score -> new Value(named.problemInstance().toUser(score));
    Optional<String> infeasibility = problem.evidentInfeasibility(instance);
    List<Entry> entries = new ArrayList<>();
    Score best = null;
    for (Bound<I> bound : infeasibility.isPresent() ? List.<Bound<I>>of() : problem.bounds()) {
      double start = limits.elapsedSeconds();
      Score score = bound.computation().compute(instance, limits);
      entries.add(new Entry(bound.name(), value.apply(score), limits.elapsedSeconds() - start));
      best = best == null || problem.sense().prefers(best, score) ? score : best;
    }
    return new Bounds(
        named, best == null ? null : value.apply(best), entries, infeasibility.orElse(null));
  }

  /** The strongest bound; empty if the instance is infeasible. */
  public Optional<Value> best() {
    return Optional.ofNullable(best);
  }

  /** Each bound, in the order they were computed. */
  public List<Entry> entries() {
    return entries;
  }

  /** Whether the instance was seen to have no solution. */
  public boolean infeasible() {
    return infeasibility != null;
  }

  /** The bounds as one line of JSON. */
  public String toJson() {
    ObjectNode json = Json.object();
    json.set("bound", best == null ? null : best.json());
    ArrayNode list = json.putArray("bounds");
    for (Entry entry : entries) {
      ObjectNode item = list.addObject().put("name", entry.name);
      item.set("value", entry.value.json());
      item.put("seconds", RunResult.rounded(entry.seconds));
    }
    if (infeasibility != null) {
      json.put("status", Status.INFEASIBLE.label()).put("reason", infeasibility);
    }
    named.writeWarnings(json);
    return Json.line(json);
  }

  /** The bounds as the command line prints them. */
  public String toText() {
    List<List<String>> rows = new ArrayList<>();
    entries.forEach(
        entry ->
            rows.add(List.of("", entry.name, entry.value.toString(), Fact.seconds(entry.seconds))));
    rows.add(
        infeasibility == null
            ? List.of("", "best", String.valueOf(best), "")
            : List.of("", "infeasible", infeasibility));
    named.warnings().forEach(warning -> rows.add(List.of("", "warning", warning)));
    return Names.printable(named.title()) + "\n" + TextReport.table(rows);
  }
}
