package takt.format.flowshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.format.instance.Source;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** Reads the files of Taillard's flow shop benchmark. */
final class TaillardReader {

  private TaillardReader() {}

  /** The instance that the setting {@code index} chooses. The others must be sound too. */
  static ObjectNode read(Source source) {
    NumberedLines lines = new NumberedLines(source.text());
    List<ObjectNode> instances = new ArrayList<>();
    do {
      instances.add(readOne(lines));
    } while (lines.hasNext());
    int index = source.take("index", 1, instances.size(), 1);
    source.rename(source.name() + "-" + index);
    return instances.get(index - 1);
  }

  private static ObjectNode readOne(NumberedLines lines) {
    String expected = "the numbers of jobs and machines";
    String[] header = afterCaption(lines, expected).split(" ", -1);
    if (header.length < 2 || header.length > 5) {
      throw lines.unexpected(String.join(" ", header), expected);
    }
    int jobs = lines.integer(header[0], "the number of jobs");
    int machines = lines.integer(header[1], "the number of machines");
    if (jobs < 1 || jobs > Mix.MAX_MODELS || machines < 1 || machines > Times.MAX_STATIONS) {
      throw lines.error(
          "give 1 to %d jobs and 1 to %d machines.".formatted(Mix.MAX_MODELS, Times.MAX_STATIONS));
    }
    ObjectNode json = Json.object();
    ArrayNode models = json.putArray("models");
    List<ArrayNode> times =
        IntStream.rangeClosed(1, jobs)
            .mapToObj(job -> models.addObject().put("id", Integer.toString(job)).putArray("times"))
            .toList();
    for (int machine = 1; machine <= machines; machine++) {
      String what = "the times of machine " + machine;
      String[] row = (machine == 1 ? afterCaption(lines, what) : lines.next(what)).split(" ", -1);
      if (row.length != jobs) {
        throw lines.error(
            "machine %d has %d times, but there are %d jobs.".formatted(machine, row.length, jobs));
      }
      IntStream.range(0, jobs).forEach(job -> times.get(job).add(lines.amount(row[job], "a time")));
    }
    return json;
  }

  private static String afterCaption(NumberedLines lines, String expected) {
    String line = lines.next(expected);
    return Character.isLetter(line.charAt(0)) ? lines.next(expected) : line;
  }
}
