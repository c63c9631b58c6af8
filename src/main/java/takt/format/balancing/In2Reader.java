package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import takt.format.Json;
import takt.format.NumberedLines;

/** Scholl's {@code .IN2} format: a count, one time per line, then arcs up to {@code -1,-1}. */
final class In2Reader {
  private In2Reader() {}

  static ObjectNode read(NumberedLines lines, Consumer<String> notes) {
    NumberedTasks tasks = new NumberedTasks(lines);
    int count = tasks.readCount();
    for (int number = 1; number <= count; number++) {
      tasks.addTask(number, lines.next("the time of task %d of %d".formatted(number, count)));
    }
    while (lines.hasNext()) {
      String line = lines.next("a precedence relation");
      // Real files have notes after the mark, and deleted arcs that look like data.
      if (line.replace(" ", "").equals("-1,-1")) {
        return tasks.addTo(Json.object());
      }
      tasks.addArc(line);
    }
    notes.accept(
        "the end mark -1,-1 is missing; if the file was cut off, precedence relations are lost.");
    return tasks.addTo(Json.object());
  }
}
