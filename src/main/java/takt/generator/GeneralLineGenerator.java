package takt.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Choices;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.balancing.CostAlbpFormat;
import takt.format.balancing.GeneralFormat;
import takt.spec.BadInputException;
import takt.spec.Catalogue;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Setups;
import takt.spec.balancing.Side;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Workforce;

/**
 * Random general lines: the tasks of a simple line, with each feature drawn by a procedure of
 * Takt's own.
 */
public final class GeneralLineGenerator {
  private static final Parameter<Integer> STATIONS =
      Parameter.integer(
          "stations",
          0,
          0,
          LineBalance.MAX_STATIONS,
          "the number of stations; 0 gives the cycle time instead");
  private static final Parameter<Integer> WORKER_STATIONS =
      Parameter.integer(
          "stations",
          0,
          0,
          LineBalance.MAX_STATIONS,
          "the number of stations; 0 for one for each worker");
  private static final Parameter<Integer> TOLERANCE =
      Parameter.integer(
          "tolerancePercent",
          0,
          0,
          Models.MAX_TOLERANCE,
          "how far one model may run over the cycle time");
  private static final Parameter<Integer> SLOWEST =
      Parameter.integer(
          "slowestPercent",
          200,
          100,
          1000,
          "the longest time of a worker, as a percentage of the task's own");
  private static final Parameter<Integer> CANNOT =
      Parameter.integer("cannotPercent", 10, 0, 100, "the share of tasks that a worker cannot do");
  private static final Parameter<Integer> SETUPS =
      Parameter.integer(
          "setupPercent", 50, 0, 1000, "the longest setup, as a percentage of the mean time");
  private static final Parameter<Integer> SIDED =
      Parameter.integer(
          "sidedPercent", 50, 0, 100, "the share of tasks that are bound to one side");

  private final LineKind kind;
  private final Parameter<Integer> stations;
  private final Parameter<Integer> modelCount;
  private final Parameter<Integer> workerCount;

  private GeneralLineGenerator(LineKind kind) {
    this.kind = kind;
    boolean staffed = kind == LineKind.WORKER;
    boolean mixed = kind == LineKind.MIXED_MODEL;
    stations = staffed ? WORKER_STATIONS : STATIONS;
    modelCount =
        Parameter.integer(
            "modelCount",
            mixed ? 3 : 0,
            mixed ? 1 : 0,
            CostAlbpFormat.MAX_MODELS,
            "the number of models");
    workerCount =
        Parameter.integer(
            "workerCount",
            staffed ? 8 : 0,
            staffed ? 1 : 0,
            Workforce.MAX_COUNT,
            "the number of workers");
  }

  public static Generator<GeneralInstance> of(LineKind kind) {
    GeneralLineGenerator generator = new GeneralLineGenerator(kind);
    return new Generator<>(generator.parameters(), generator::draw);
  }

  private List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(LineTaskGenerator.parametersWith(stations));
    all.addAll(kind.takesModels() ? List.of(modelCount, TOLERANCE) : List.of());
    all.addAll(kind.takesWorkers() ? List.of(workerCount, SLOWEST, CANNOT) : List.of());
    all.addAll(
        kind == LineKind.SETUP
            ? List.of(SETUPS)
            : kind == LineKind.TWO_SIDED ? List.of(SIDED) : List.of());
    return all;
  }

  private GeneralInstance draw(Choices choices, Random random) {
    if (choices.get(modelCount) > 0 && choices.get(workerCount) > 0) {
      throw new BadInputException(
          "a line has models or workers, not both; leave out modelCount or workerCount.");
    }
    Tasks drawn = LineTaskGenerator.draw(choices, random);
    Workforce workers = workers(drawn.times(), choices, random);
    Models models =
        choices.get(modelCount) > 0
            ? GeneralFormat.drawModels(
                drawn.times(),
                choices.get(modelCount),
                Models.LoadRule.BOTH,
                choices.get(TOLERANCE),
                random)
            : Models.single(workers.count() > 0 ? workers.shortest() : drawn.times());
    int given =
        choices.get(stations) == 0 && kind == LineKind.WORKER
            ? workers.count()
            : choices.get(stations);
    int[] longest = models.longest();
    GeneralInstance instance =
        new GeneralInstance(
            kind,
            drawn.withTimes(task -> longest[task]),
            given > 0 ? 0 : choices.get(LineTaskGenerator.CYCLE_TIME),
            given,
            models,
            workers,
            kind == LineKind.SETUP ? setups(drawn, choices, random) : Setups.NONE,
            kind == LineKind.TWO_SIDED
                ? Stream.generate(() -> side(choices, random)).limit(drawn.count()).toList()
                : List.of(),
            kind == LineKind.TWO_SIDED && given == 0);
    if (IntStream.range(0, drawn.count()).mapToLong(instance::longestTime).sum() > Tasks.MAX_TIME) {
      throw new BadInputException(
          "the times would add up to more than %d; give a shorter cycleTime."
              .formatted(Tasks.MAX_TIME));
    }
    return instance;
  }

  /** The first worker has the tasks' own times, so some line exists. */
  private Workforce workers(int[] times, Choices choices, Random random) {
    int count = choices.get(workerCount);
    double slowest = choices.get(SLOWEST) / 100.0;
    int cannot = choices.get(CANNOT);
    IntUnaryOperator other =
        time ->
            random.nextInt(100) < cannot
                ? Workforce.CANNOT
                : 1 + random.nextInt((int) (slowest * time));
    return new Workforce(
        Catalogue.numbered("worker", "w", count).ids(),
        IntStream.range(0, count)
            .mapToObj(worker -> worker == 0 ? times : Arrays.stream(times).map(other).toArray())
            .toArray(int[][]::new));
  }

  /**
   * Each task has a point on the unit, and a setup is the way between two. The way back is half as
   * long again.
   */
  private static Setups setups(Tasks tasks, Choices choices, Random random) {
    int count = tasks.count();
    if (count > Setups.MAX_TASKS) {
      throw new BadInputException(
          "tasks is %d, but the most for a line with setups is %d."
              .formatted(count, Setups.MAX_TASKS));
    }
    int reach = 1 + (int) ((long) tasks.totalTime() * choices.get(SETUPS) / count / 300);
    int[] x = random.ints(count, 0, reach).toArray();
    int[] y = random.ints(count, 0, reach).toArray();
    int[][] forward = new int[count][count];
    int[][] backward = new int[count][count];
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        forward[from][to] = Math.abs(x[from] - x[to]) + Math.abs(y[from] - y[to]);
        backward[from][to] = forward[from][to] + (from == to ? 0 : reach - 1);
      }
    }
    return new Setups(forward, backward);
  }

  private static Side side(Choices choices, Random random) {
    return random.nextInt(100) < choices.get(SIDED) ? Side.only(random.nextInt(2)) : Side.EITHER;
  }
}
