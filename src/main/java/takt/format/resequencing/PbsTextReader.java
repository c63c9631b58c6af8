package takt.format.resequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.spec.Names;

/** The text format of Guo, Côté, Zhang and Miao: ten header lines, then four blocks of rows. */
final class PbsTextReader {
  private static final int MAX_KINDS = 1000;

  private final NumberedLines lines;
  private final ObjectNode json = Json.object();

  PbsTextReader(String text) {
    lines = new NumberedLines(text);
  }

  ObjectNode read() {
    List.of("bodyChangeCost", "colorChangeCost", "levelingCost").forEach(this::field);
    int bodies = count("bodies");
    int colors = count("colours");
    int configurations = count("configurations");
    int options = count("options");
    List.of("lanes", "laneCapacity", "colorBatchLimit").forEach(this::field);
    long[] ofPair = readModels(bodies, colors, configurations);
    for (int pair = 0; pair < ofPair.length; pair++) {
      int demand =
          lines.integer(
              row("a body, a colour and their demand", pair / colors + 1, pair % colors + 1),
              "a demand");
      if (demand != ofPair[pair]) {
        throw lines.error(
            "the demand is %d, but its configurations add up to %d."
                .formatted(demand, ofPair[pair]));
      }
    }
    for (int configuration = 1; configuration <= configurations; configuration++) {
      ObjectNode quantities =
          json.withArray("configurations")
              .addObject()
              .put("id", Integer.toString(configuration))
              .putObject("options");
      for (int option = 1; option <= options; option++) {
        quantities.put(
            Integer.toString(option),
            lines.integer(
                row("a configuration, an option and a quantity", configuration, option),
                "a quantity"));
      }
    }
    // The rates follow from the rest, and are rounded in the files.
    IntStream.rangeClosed(1, options).forEach(option -> row("an option and its rate", option));
    if (lines.hasNext()) {
      throw lines.unexpected(lines.next("nothing"), "the end of the file");
    }
    return json;
  }

  private long[] readModels(int bodies, int colors, int configurations) {
    long[] ofPair = new long[bodies * colors];
    ArrayNode models = json.putArray("models");
    for (int pair = 0; pair < ofPair.length; pair++) {
      for (int configuration = 1; configuration <= configurations; configuration++) {
        int body = pair / colors + 1;
        int color = pair % colors + 1;
        int demand =
            lines.integer(
                row(
                    "a body, a colour, a configuration and their demand",
                    body,
                    color,
                    configuration),
                "a demand");
        ofPair[pair] += demand;
        if (demand != 0) {
          models
              .addObject()
              .put("id", "%d-%d-%d".formatted(body, color, configuration))
              .put("body", Integer.toString(body))
              .put("color", Integer.toString(color))
              .put("configuration", Integer.toString(configuration))
              .put("demand", demand);
        }
      }
    }
    return ofPair;
  }

  private void field(String key) {
    json.put(key, headerLine(key));
  }

  private int count(String what) {
    int count = headerLine("the number of " + what);
    if (count < 1 || count > MAX_KINDS) {
      throw lines.error(
          "the number of %s is %d; give from 1 to %d. Two header lines may have run together."
              .formatted(what, count, MAX_KINDS));
    }
    return count;
  }

  private int headerLine(String what) {
    String line = lines.next(what);
    if (line.contains(" ")) {
      throw lines.error(
          "found the row \"%s\" where the header should give %s. The header has ten lines of one number each; one is missing, or two have run together."
              .formatted(Names.excerpt(line), what));
    }
    return lines.integer(line, what);
  }

  /** The last word of a row that must start with these numbers. */
  private String row(String what, int... numbers) {
    String start =
        Arrays.stream(numbers).mapToObj(number -> number + " ").collect(Collectors.joining());
    String line = lines.next(what);
    if (!line.startsWith(start) || line.indexOf(' ', start.length()) >= 0) {
      throw lines.unexpected(
          line, "%s, starting \"%s\" by the header's counts,".formatted(what, start.strip()));
    }
    return line.substring(start.length());
  }
}
