package takt.generator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Generator;
import takt.core.Parameter;
import takt.format.balancing.CostAlbpFormat;
import takt.format.balancing.Rsalbp1Format;
import takt.format.balancing.StabilityFormat;
import takt.search.Draws;
import takt.spec.Units;
import takt.spec.balancing.CostAlbpInstance;
import takt.spec.balancing.CurrentStations;
import takt.spec.balancing.LbAlbpInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Precedence;
import takt.spec.balancing.RebalanceInstance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Salbp2Instance;
import takt.spec.balancing.StabilityInstance;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/** The generators of the balancing problems, which add their own data to the same random tasks. */
public final class LineGenerators {
  /** How deviations follow from times. */
  private enum Mode {
    SCALED,
    RANDOM
  }

  private static final Parameter<Integer> STATIONS =
      Parameter.integer("stations", 10, 1, LineBalance.MAX_STATIONS, "the number of stations");

  private static final Parameter<Integer> LEVELLED_STATIONS =
      Parameter.integer("stations", 10, 1, LbAlbpInstance.MAX_STATIONS, "the number of stations");

  private static final Parameter<Integer> PROTECTION =
      Parameter.integer(
          "protectionLevel", 2, 0, 10_000, "the tasks of a station that may overrun together");

  private static final Parameter<Integer> DEVIATION_PERCENT =
      Parameter.integer(
          "deviationPercent", 20, 0, 1000, "the largest deviation, as a percentage of the time");

  private static final Parameter<Mode> DEVIATION_MODE =
      Parameter.choice(
          "deviationMode", Mode.SCALED, "every deviation at that percentage, or drawn up to it");

  private static final Parameter<Integer> STABILITY_STATIONS =
      Parameter.integer(
          "stations",
          0,
          0,
          StabilityInstance.MAX_STATIONS,
          "the number of stations; 0 for as many as cutting the tasks in order takes");

  private static final Parameter<Integer> TASK_PERCENT =
      Parameter.integer(
          "uncertainTaskPercent", 50, 0, 100, "the share of tasks that are uncertain");

  private static final Parameter<Integer> STATION_PERCENT =
      Parameter.integer(
          "uncertainStationPercent", 0, 0, 100, "the share of stations that are uncertain");

  private static final int STATION_COST = 100;

  private static final Parameter<Integer> MODELS =
      Parameter.integer("modelCount", 2, 1, CostAlbpFormat.MAX_MODELS, "the number of models");

  private static final Parameter<Integer> RESOURCES =
      Parameter.integer(
          "resourceCount", 1, 0, CostAlbpInstance.MAX_RESOURCES, "the number of resources");

  private static final Parameter<Integer> RESOURCE_PERCENT =
      Parameter.integer("resourcePercent", 25, 0, 100, "the share of tasks that need each");

  private static final Parameter<Integer> RESOURCE_COST =
      Parameter.integer(
          "resourceCost",
          100,
          0,
          1_000_000,
          "the cost of each, where a station costs " + STATION_COST);

  private LineGenerators() {}

  public static Generator<Salbp1Instance> salbp1() {
    return new Generator<>(
        LineTaskGenerator.PARAMETERS,
        (choices, random) ->
            new Salbp1Instance(
                LineTaskGenerator.draw(choices, random),
                choices.get(LineTaskGenerator.CYCLE_TIME)));
  }

  public static Generator<Salbp2Instance> salbp2() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STATIONS),
        (choices, random) ->
            new Salbp2Instance(LineTaskGenerator.draw(choices, random), choices.get(STATIONS)));
  }

  /**
   * Today's line cuts a random precedence order into stations of about equal work. The cycle time
   * lies half way from the least that the work allows to today's.
   */
  public static Generator<RebalanceInstance> rebalance() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STATIONS),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int stations = choices.get(STATIONS);
          int[] today = evenCut(tasks, Math.min(stations, tasks.count()), random);
          long longest =
              Arrays.stream(LineChecker.loads(tasks, LineBalance.of(tasks, today, 0)))
                  .max()
                  .orElseThrow();
          long least =
              Math.max(tasks.longestTime(), (tasks.totalTime() + stations - 1L) / stations);
          return new RebalanceInstance(
              new Salbp2Instance(
                  new Tasks(tasks.list(), tasks.units(), new CurrentStations(today), List.of()),
                  stations),
              (int) Math.max(1, (least + longest + 1) / 2),
              IntStream.generate(() -> 1).limit(tasks.count()).toArray(),
              Units.WHOLE);
        });
  }

  /** The paper's recipe: the areas are the times in reverse order. */
  public static Generator<Tsalbp1Instance> tsalbp1() {
    return new Generator<>(
        LineTaskGenerator.PARAMETERS,
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          return new Tsalbp1Instance(
              new Salbp1Instance(tasks, cycle),
              IntStream.range(0, tasks.count())
                  .map(task -> tasks.times()[tasks.count() - 1 - task])
                  .toArray(),
              cycle,
              Units.WHOLE);
        });
  }

  public static Generator<LbAlbpInstance> lbAlbp() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(LEVELLED_STATIONS),
        (choices, random) ->
            new LbAlbpInstance(
                new Salbp2Instance(
                    LineTaskGenerator.draw(choices, random), choices.get(LEVELLED_STATIONS))));
  }

  public static Generator<Rsalbp1Instance> rsalbp1() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(PROTECTION, DEVIATION_PERCENT, DEVIATION_MODE),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          int[] deviations =
              Arrays.stream(tasks.times())
                  .map(
                      time ->
                          Math.min(
                              cycle - time,
                              Rsalbp1Format.deviation(
                                  time,
                                  choices.get(DEVIATION_PERCENT),
                                  choices.get(DEVIATION_MODE) == Mode.RANDOM,
                                  random)))
                  .toArray();
          return new Rsalbp1Instance(tasks, deviations, choices.get(PROTECTION), false, cycle);
        });
  }

  public static Generator<StabilityInstance> stability() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(STABILITY_STATIONS, TASK_PERCENT, STATION_PERCENT),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          int cycle = choices.get(LineTaskGenerator.CYCLE_TIME);
          int stations =
              choices.get(STABILITY_STATIONS) > 0
                  ? choices.get(STABILITY_STATIONS)
                  : stationsInOrder(tasks, cycle);
          return new StabilityInstance(
              tasks,
              cycle,
              stations,
              StabilityFormat.first(
                  StabilityFormat.shuffled(tasks.count(), random), choices.get(TASK_PERCENT)),
              StabilityFormat.first(
                  StabilityFormat.shuffled(stations, random), choices.get(STATION_PERCENT)));
        });
  }

  public static Generator<CostAlbpInstance> costAlbp() {
    return new Generator<>(
        LineTaskGenerator.parametersWith(MODELS, RESOURCES, RESOURCE_PERCENT, RESOURCE_COST),
        (choices, random) -> {
          Tasks tasks = LineTaskGenerator.draw(choices, random);
          return new CostAlbpInstance(
              tasks,
              CostAlbpFormat.drawModels(
                  tasks.times(),
                  choices.get(MODELS),
                  choices.get(LineTaskGenerator.CYCLE_TIME),
                  random),
              CostAlbpFormat.numberedResources(choices.get(RESOURCES), choices.get(RESOURCE_COST)),
              CostAlbpFormat.drawNeeds(
                  tasks.count(), choices.get(RESOURCES), choices.get(RESOURCE_PERCENT), random),
              STATION_COST,
              Units.WHOLE);
        });
  }

  /** The stations that it takes to cut the tasks, in precedence order, into loads that fit. */
  private static int stationsInOrder(Tasks tasks, int cycle) {
    int stations = 1;
    long load = 0;
    for (int task : tasks.precedence().order()) {
      load += tasks.times()[task];
      if (load > cycle) {
        stations++;
        load = tasks.times()[task];
      }
    }
    return stations;
  }

  private static int[] evenCut(Tasks tasks, int stations, Random random) {
    int[] rank = Draws.permutation(tasks.count(), random);
    int[][] after = tasks.precedence().after();
    int[] stationOf = new int[tasks.count()];
    long done = 0;
    for (int task :
        Precedence.topologicalOrder(
            after, Precedence.invert(after), Comparator.comparingInt(each -> rank[each]))) {
      stationOf[task] =
          (int) ((done + tasks.times()[task] / 2) * stations / (tasks.totalTime() + 1L));
      done += tasks.times()[task];
    }
    return stationOf;
  }
}
