package takt.solver.carsequencing.local;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Sequence;

/**
 * Builds an order car by car, such that the cars left can always be painted within the batch limit.
 */
public final class RoadefGreedy {
  private final RoadefDay day;
  private final int[] left;
  private final int[] leftOfColor;
  private final int[] order;

  /** By rule: the cars with its option among the last window - 1, and those left. */
  private final int[] recent;

  private final int[] leftWith;
  private int length;
  private int color;
  private int run;

  private RoadefGreedy(RoadefDay day) {
    this.day = day;
    left = day.types.demands();
    leftOfColor = day.carsOfColor.clone();
    order = new int[day.cars()];
    recent = new int[day.rules.size()];
    Arrays.setAll(
        recent,
        rule ->
            IntStream.range(1, day.rules.get(rule).window())
                .map(back -> day.hasOutside(-back, rule))
                .sum());
    leftWith = IntStream.range(0, recent.length).map(day::carsWith).toArray();
    color = day.lastColor;
    run = day.carried;
    Arrays.stream(day.order(new Sequence(day.instance.orders().frozen()))).forEach(this::place);
  }

  /** The order itself if it keeps the limit; otherwise cars wait until their colour may come. */
  public static int[] repair(RoadefDay day, int[] wished) {
    RoadefGreedy greedy = new RoadefGreedy(day);
    Deque<Integer> waiting =
        new ArrayDeque<>(Arrays.stream(wished).skip(greedy.length).boxed().toList());
    while (!waiting.isEmpty()) {
      boolean[] allowed = greedy.allowedColors();
      Integer type =
          waiting.stream().filter(each -> allowed[day.color[each]]).findFirst().orElseThrow();
      waiting.removeFirstOccurrence(type);
      greedy.place(type);
    }
    return greedy.order;
  }

  /**
   * The greedy of Estellon, Gardi and Nouioua: the type that adds least, criterion by criterion,
   * and then the one whose options are in most demand. Where paint comes first, it makes the fewest
   * batches.
   */
  public static int[] greedy(RoadefDay day, SplittableRandom random) {
    RoadefGreedy greedy = new RoadefGreedy(day);
    while (greedy.length < day.cars()) {
      greedy.place(greedy.choose(random));
    }
    return greedy.order;
  }

  /**
   * The colours that may come next. Each car placed leaves one fewer to separate the runs of every
   * other colour. Only the commonest colour can run short of those, and then it must come now.
   */
  private boolean[] allowedColors() {
    int commonest = commonestColor(RoadefDay.NONE);
    boolean urgent =
        leftOfColor[commonest] > (long) day.limit * (day.cars() - length - leftOfColor[commonest]);
    boolean[] allowed = new boolean[leftOfColor.length];
    for (int each = 0; each < allowed.length; each++) {
      allowed[each] =
          leftOfColor[each] > 0
              && (each != color || run < day.limit)
              && (!urgent || each == commonest);
    }
    return allowed;
  }

  private int commonestColor(int except) {
    int commonest = except == 0 && leftOfColor.length > 1 ? 1 : 0;
    for (int each = 0; each < leftOfColor.length; each++) {
      commonest = each != except && leftOfColor[each] > leftOfColor[commonest] ? each : commonest;
    }
    return commonest;
  }

  private int choose(SplittableRandom random) {
    boolean[] allowed = allowedColors();
    int nextBatch = commonestColor(color);
    int chosen = -1;
    double[] best = {Double.POSITIVE_INFINITY};
    for (int type = 0; type < left.length; type++) {
      if (left[type] > 0 && allowed[day.color[type]]) {
        double[] cost = cost(type, nextBatch, random);
        if (Arrays.compare(cost, best) < 0) {
          chosen = type;
          best = cost;
        }
      }
    }
    return chosen;
  }

  private double[] cost(int type, int nextBatch, SplittableRandom random) {
    double[] cost = new double[day.ranks + 2];
    for (long bits = day.options[type]; bits != 0; bits &= bits - 1) {
      int rule = Long.numberOfTrailingZeros(bits);
      RatioRule ratio = day.rules.get(rule);
      cost[day.rankOf[rule]] += recent[rule] >= ratio.max() ? 1 : 0;
      double pressure =
          (double) leftWith[rule]
              * ratio.window()
              / Math.max(1, ratio.max())
              / (day.cars() - length);
      // The leading criterion's options are placed while they fit, whatever the later ones say.
      cost[day.rankOf[rule] == 0 && pressure > 0.8 ? 0 : day.ranks] -=
          pressure / (1 + pressure) / Long.SIZE;
    }
    if (day.colorRank != RoadefDay.NONE && day.color[type] != color) {
      cost[day.colorRank] += day.color[type] == nextBatch ? 1 : 1.5;
    }
    cost[day.ranks + 1] = random.nextDouble();
    return cost;
  }

  private void place(int type) {
    order[length++] = type;
    left[type]--;
    leftOfColor[day.color[type]]--;
    run = day.color[type] == color ? run + 1 : 1;
    color = day.color[type];
    for (int rule = 0; rule < recent.length; rule++) {
      int leaving = length - day.rules.get(rule).window();
      recent[rule] +=
          day.has(type, rule)
              - (leaving >= 0 ? day.has(order[leaving], rule) : day.hasOutside(leaving, rule));
      leftWith[rule] -= day.has(type, rule);
    }
  }
}
