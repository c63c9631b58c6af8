package takt.report.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.report.TableChart;

/** What an operator does, step by step: one table for both {@code details} and the display. */
final class Steps {
  private final List<String> columns;
  private final ArrayNode rows = Json.array();

  public Steps(String... columns) {
    this.columns = List.of(columns);
  }

  /** A cell is text, a whole number, or null where nothing happens. */
  public void add(@Nullable Object... cells) {
    ObjectNode row = rows.addObject().put("step", rows.size());
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        row.put(columns.get(column), number.longValue());
      } else {
        row.put(columns.get(column), (String) cells[column]);
      }
    }
  }

  public ArrayNode json() {
    return rows;
  }

  public TableChart chart() {
    List<String> keys = Stream.concat(Stream.of("step"), columns.stream()).toList();
    return new TableChart(
        "Steps",
        keys.stream()
            .map(key -> key.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT))
            .toList(),
        rows.valueStream()
            .map(row -> keys.stream().map(key -> row.path(key).asText("")).toList())
            .toList());
  }
}
