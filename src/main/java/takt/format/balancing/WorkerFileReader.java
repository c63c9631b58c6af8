package takt.format.balancing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.format.NumberedLines;

/**
 * The benchmark files of worker assignment: a count, a line for each task with every worker's time
 * or {@code Inf}, and then arcs. Some of the files lack the end mark {@code -1 -1}.
 */
final class WorkerFileReader {
  private WorkerFileReader() {}

  static ObjectNode read(NumberedLines lines) {
    NumberedTasks tasks = new NumberedTasks(lines);
    int count = tasks.readCount();
    int workers = 0;
    for (int number = 1; number <= count; number++) {
      String[] times =
          lines.next("the times of task %d of %d".formatted(number, count)).split(" ", -1);
      if (number > 1 && times.length != workers) {
        throw lines.error(
            "task %d has %d times, but the first has %d; give one for each worker."
                .formatted(number, times.length, workers));
      }
      workers = times.length;
      ObjectNode task = tasks.addTask(number);
      for (int worker = 1; worker <= workers; worker++) {
        if (times[worker - 1].equalsIgnoreCase("inf")) {
          task.withArrayProperty("cannot").add(Integer.toString(worker));
        } else {
          task.withObjectProperty("workerTimes")
              .put(Integer.toString(worker), lines.amount(times[worker - 1], "a time or Inf"));
        }
      }
    }
    while (lines.hasNext()) {
      String arc = lines.next("a precedence relation").replaceFirst(" ?, ?| ", ",");
      if (arc.equals("-1,-1")) {
        break;
      }
      tasks.addArc(arc);
    }
    ObjectNode json = Json.object();
    IntStream.rangeClosed(1, workers)
        .forEach(
            worker ->
                json.withArrayProperty("workers").addObject().put("id", Integer.toString(worker)));
    return tasks.addTo(json);
  }
}
