package takt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.report.Fact;
import takt.report.TextReport;
import takt.spec.Names;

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

  private final String title;
  private final Caption caption;
  private final @Nullable Value best;
  private final List<Entry> entries;
  private final @Nullable String impossibility;

  Bounds(
      String title,
      Caption caption,
      @Nullable Value best,
      List<Entry> entries,
      @Nullable String impossibility) {
    this.title = title;
    this.caption = caption;
    this.best = best;
    this.entries = List.copyOf(entries);
    this.impossibility = impossibility;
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
    return impossibility != null;
  }

  /** The bounds as one line of JSON. */
  public String toJson() {
    ObjectNode json = Json.object();
    json.set("bound", best == null ? null : best.json());
    ArrayNode list = json.putArray("bounds");
    for (Entry entry : entries) {
      ObjectNode item = list.addObject().put("name", entry.name);
      item.set("value", entry.value.json());
      item.put("seconds", Outcome.rounded(entry.seconds));
    }
    if (impossibility != null) {
      json.put("status", Status.INFEASIBLE.label()).put("reason", impossibility);
    }
    caption.writeWarnings(json);
    return Json.line(json);
  }

  /** The bounds as the command line prints them. */
  public String toText() {
    List<List<String>> rows = new ArrayList<>();
    entries.forEach(
        entry ->
            rows.add(List.of("", entry.name, entry.value.toString(), Fact.seconds(entry.seconds))));
    rows.add(
        impossibility == null
            ? List.of("", "best", String.valueOf(best), "")
            : List.of("", "infeasible", impossibility));
    caption.warnings().forEach(warning -> rows.add(List.of("", "warning", warning)));
    return Names.printable(title) + "\n" + TextReport.table(rows);
  }
}
