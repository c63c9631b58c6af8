package takt.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Parameter;
import takt.spec.Units;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;

/**
 * Random tasks with the traits that Otto, Otto and Scholl (2013) vary: the order strength and the
 * spread of times against a cycle time. The procedure is Takt's own.
 */
final class LineTaskGenerator {
  /** Where the times lie, as a share of the cycle time. */
  enum Times {
    BOTTOM,
    MIDDLE,
    BIMODAL
  }

  static final Parameter<Integer> CYCLE_TIME =
      Parameter.integer(
          "cycleTime", 1000, 1, 100_000, "the cycle time that task times are drawn against");
  private static final Parameter<Integer> TASKS =
      Parameter.integer("tasks", 50, 1, 10_000, "the number of tasks");
  private static final Parameter<Double> ORDER_STRENGTH =
      Parameter.number(
          "orderStrength", 0.6, 0, 0.95, "the share of task pairs that precedence orders");
  private static final Parameter<Times> TIMES =
      Parameter.choice(
          "times", Times.BIMODAL, "a peak at a tenth of the cycle time, at half, or at both");

  static final List<Parameter<?>> PARAMETERS = List.of(TASKS, ORDER_STRENGTH, TIMES, CYCLE_TIME);

  private static final int TUNING_ROUNDS = 14;

  private LineTaskGenerator() {}

  /** The parameters of the tasks, and those of a problem. */
  static List<Parameter<?>> parametersWith(Parameter<?>... own) {
    return Stream.concat(PARAMETERS.stream(), Arrays.stream(own)).toList();
  }

  static Tasks draw(Choices choices, Random random) {
    int[][] after = arcs(choices.get(TASKS), choices.get(ORDER_STRENGTH), random.nextLong());
    BitSet[] ancestors = ancestors(after);
    List<Task> tasks = new ArrayList<>();
    for (int task = 0; task < after.length; task++) {
      List<String> ids = direct(after[task], ancestors).mapToObj(LineTaskGenerator::id).toList();
      tasks.add(new Task(id(task), time(choices.get(TIMES), choices.get(CYCLE_TIME), random), ids));
    }
    return new Tasks(tasks, Units.WHOLE);
  }

  private static String id(int task) {
    return Integer.toString(task + 1);
  }

  private static int time(Times times, int cycleTime, Random random) {
    boolean large = times == Times.MIDDLE || (times == Times.BIMODAL && random.nextInt(4) == 0);
    double share = large ? 0.5 + 0.15 * random.nextGaussian() : 0.1 + 0.07 * random.nextGaussian();
    return (int) Math.max(1, Math.min(cycleTime, Math.round(Math.abs(share) * cycleTime)));
  }

  /** Bisects the mean number of arcs per task until the order strength is met. */
  private static int[][] arcs(int count, double orderStrength, long seed) {
    double sparse = 0;
    double dense = 32;
    for (int round = 0; round < TUNING_ROUNDS; round++) {
      double middle = (sparse + dense) / 2;
      if (orderStrength(arcsOfDegree(count, middle, seed)) > orderStrength) {
        dense = middle;
      } else {
        sparse = middle;
      }
    }
    return arcsOfDegree(count, orderStrength == 0 ? 0 : sparse, seed);
  }

  /** Each task draws its predecessors among the tasks shortly before it. */
  private static int[][] arcsOfDegree(int count, double degree, long seed) {
    int reach = Math.max(3, (int) (2 * Math.sqrt(count)));
    int[][] after = new int[count][];
    SplittableRandom seeds = new SplittableRandom(seed);
    for (int task = 0; task < count; task++) {
      Random random = new Random(seeds.nextLong());
      int arcs = task == 0 ? 0 : (int) (degree + random.nextDouble());
      after[task] = random.ints(arcs, Math.max(0, task - reach), Math.max(1, task)).toArray();
    }
    return after;
  }

  private static double orderStrength(int[][] after) {
    double ordered = Arrays.stream(ancestors(after)).mapToLong(BitSet::cardinality).sum();
    return ordered / Math.max(1, after.length * (after.length - 1.0) / 2);
  }

  /** Every arc goes from a lower number to a higher, so one pass finds all ancestors. */
  private static BitSet[] ancestors(int[][] after) {
    BitSet[] ancestors = new BitSet[after.length];
    for (int task = 0; task < after.length; task++) {
      ancestors[task] = new BitSet(task);
      for (int earlier : after[task]) {
        ancestors[task].set(earlier);
        ancestors[task].or(ancestors[earlier]);
      }
    }
    return ancestors;
  }

  /** Those of a task's predecessors that precede none of the others, in rising order. */
  private static IntStream direct(int[] predecessors, BitSet[] ancestors) {
    return Arrays.stream(predecessors)
        .distinct()
        .sorted()
        .filter(task -> Arrays.stream(predecessors).noneMatch(other -> ancestors[other].get(task)));
  }
}
