package takt.flowshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.Json;
import takt.format.NumberedLines;
import takt.format.Source;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** The files and the generator of Taillard's flow shop benchmark. */
final class Taillard {
  private static final Parameter<Integer> JOBS =
      Parameter.integer("jobs", 20, 1, Mix.MAX_MODELS, "the number of jobs");
  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 5, 1, Times.MAX_STATIONS, "the number of stations");
  private static final Parameter<Integer> TIME_SEED =
      Parameter.integer(
          "timeSeed",
          0,
          0,
          Integer.MAX_VALUE - 1,
          "Taillard's initial seed; 0 draws one from --seed");

  private static final long MULTIPLIER = 16_807;
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final int LONGEST = 99;

  private Taillard() {}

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

  static Generator<FlowShopInstance> generator() {
    return new Generator<>(
        List.of(JOBS, STATIONS, TIME_SEED),
        (choices, random) -> {
          long seed =
              choices.get(TIME_SEED) > 0
                  ? choices.get(TIME_SEED)
                  : 1 + random.nextInt(Integer.MAX_VALUE - 1);
          int[][] table = new int[choices.get(JOBS)][choices.get(STATIONS)];
          for (int station = 0; station < table[0].length; station++) {
            for (int[] job : table) {
              seed = seed * MULTIPLIER % MODULUS;
              job[station] = 1 + (int) (LONGEST * seed / MODULUS);
            }
          }
          Mix mix = Mix.of(Arrays.stream(table).mapToInt(job -> 1).toArray());
          Catalogue stations = Catalogue.numbered("station", "", table[0].length);
          return new FlowShopInstance(
              mix, new Times(mix, stations, Units.WHOLE, table), true, null);
        });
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
