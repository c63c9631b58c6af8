package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Models;
import takt.spec.balancing.Tasks;

/**
 * The simple line that relaxes a general one, so that the bounds, windows and weightings of a
 * simple line hold for it. Each task has its quickest worker and its least share of the setups, the
 * two sides of a station pool their time, and a U has no precedence. Each condition on the models'
 * loads is a row of the station's limit, so for {@code mixed-model-albp} nothing is relaxed.
 *
 * <p>The value that is probed is the number of stations, or the need of a station.
 */
public final class RelaxedLine implements ProbedLine {
  /** A weight per task, such that an operator needs at least {@code factor} times their total. */
  public record Row(int[] weight, long factor) {
    long total() {
      return Arrays.stream(weight).asLongStream().sum();
    }

    /**
     * The most weight that some operators hold within a need; no more than there is, and above 0.
     */
    public int capacity(long need, int operators) {
      return (int) Math.max(1, Math.min(total(), operators * (need / factor)));
    }
  }

  private final GeneralInstance instance;
  private final PrecedenceGraph graph;
  private final List<Row> rows;
  private final int operatorsPerStation;
  private final long mostNeed;
  private final long leastNeed;

  public RelaxedLine(GeneralInstance instance) {
    this.instance = instance;
    int count = instance.tasks().count();
    graph =
        instance.kind() == LineKind.U_LINE
            ? PrecedenceGraph.of(new int[count][0])
            : PrecedenceGraph.of(instance.tasks());
    rows =
        rowsOf(instance)
            .sorted(Comparator.comparingLong(row -> -row.total() * row.factor()))
            .toList();
    operatorsPerStation = instance.kind() == LineKind.TWO_SIDED ? 2 : 1;
    mostNeed =
        instance.models().scale()
            * IntStream.range(0, count).mapToLong(instance::longestTime).sum();
    leastNeed = largest(row -> row.factor() * Arrays.stream(row.weight()).max().orElseThrow());
  }

  /** The rows, the fullest first. That one is the time of each target. */
  public List<Row> rows() {
    return rows;
  }

  /** The most that a station may need at a value. */
  public long need(long value) {
    return Math.min(mostNeed, instance.givesStations() ? value : instance.cycleNeed());
  }

  /** The stations that a line may have at a value. */
  public int stations(long value) {
    long wanted = instance.givesStations() ? instance.stations() : value;
    return instance.staffed((int) Math.max(1, Math.min(wanted, tasks().usefulStations())));
  }

  @Override
  public Target target(long value) {
    int[][] sizes = rows.stream().map(Row::weight).toArray(int[][]::new);
    int[] capacities =
        rows.stream().mapToInt(row -> row.capacity(need(value), operatorsPerStation)).toArray();
    Target target =
        new Target(graph, sizes[0], capacities[0], stations(value)).under(tasks().rules());
    return sizes.length == 1 ? target : target.withLimit(new VectorLimit(sizes, capacities));
  }

  @Override
  public Tasks tasks() {
    return instance.tasks();
  }

  @Override
  public PrecedenceGraph graph() {
    return graph;
  }

  @Override
  public OptionalInt givenStations() {
    return instance.givesStations()
        ? OptionalInt.of(instance.staffed(instance.stations()))
        : OptionalInt.empty();
  }

  @Override
  public long least() {
    return instance.givesStations() ? leastNeed : 1;
  }

  @Override
  public long floor() {
    long operators = (long) operatorsPerStation * stations(1);
    return Math.max(
        least(),
        instance.givesStations()
            ? largest(row -> row.factor() * roundedUp(row.total(), operators))
            : largest(row -> roundedUp(row.total(), row.capacity(need(1), operatorsPerStation))));
  }

  @Override
  public long ceiling() {
    return instance.givesStations() ? mostNeed : stations(Long.MAX_VALUE);
  }

  @Override
  public LineBalance line(int[] stationOf) {
    return LineBalance.of(tasks(), stationOf, givenStations().orElse(0));
  }

  @Override
  public long capacityRank(long value) {
    return need(value);
  }

  @Override
  public long largestTotal() {
    return largest(Row::total);
  }

  private long largest(ToLongFunction<Row> figure) {
    return rows.stream().mapToLong(figure).max().orElseThrow();
  }

  private static long roundedUp(long amount, long divisor) {
    return (amount + divisor - 1) / divisor;
  }

  private static Stream<Row> rowsOf(GeneralInstance instance) {
    Models models = instance.models();
    int[] time = instance.tasks().times();
    if (instance.kind() == LineKind.SETUP) {
      SetupTables setups = SetupTables.of(instance);
      return Stream.of(
          new Row(
              IntStream.range(0, time.length)
                  .map(task -> time[task] + setups.least(task))
                  .toArray(),
              1));
    }
    Stream<Row> each =
        IntStream.range(0, models.count())
            .mapToObj(model -> new Row(models.times(model), models.worstFactor()));
    Stream<Row> average =
        models.averageFactor() == 0
            ? Stream.empty()
            : Stream.of(new Row(byShares(models, time.length), models.averageFactor()));
    return Stream.concat(average, each).filter(row -> row.factor() > 0);
  }

  private static int[] byShares(Models models, int tasks) {
    return IntStream.range(0, tasks)
        .map(
            task ->
                IntStream.range(0, models.count())
                    .map(model -> models.share(model) * models.times(model)[task])
                    .sum())
        .toArray();
  }
}
