package takt.solver.paintshop.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Stop;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Lots;

/**
 * The subproblem of {@link RunBound}, solved by dynamic programming. A cut divides a fixed line
 * into runs of colour. Each carrier that a demand wants has a price, and the best cut earns the
 * most in prices, less 1 for each change. A run is paid for each wanted carrier once, but several
 * runs may be paid for the same one. Within a lot the prices must not rise with the due round, so
 * that a run earns the most by serving the earliest open demand.
 */
final class PricedRuns {
  private static final int STOP_INTERVAL = 4096;

  private final PlantData plant;
  private final Lots lots;
  private final int[] type;
  private final int[] round;

  /** By due: the number of its first wanted carrier. Those are numbered through all the dues. */
  private final int[] firstWanted;

  // By wanted carrier.
  private final int[] dueOf;
  private final double[] price;

  /** By lot: its first wanted carrier that is neither painted nor past. */
  private final int[] firstOpen;

  private final OpenRuns[] ofColor;

  // By position: the last run of the best cut that ends there.
  private final int[] lastStart;
  private final int[] lastColor;
  private long work;

  /** The plant must have enough carriers for its demands. */
  PricedRuns(PlantData plant) {
    this.plant = plant;
    lots = plant.lots();
    CarrierLine line = new CarrierLine(plant, plant.conveyor().given());
    type = line.type;
    round = line.round;
    firstWanted = new int[lots.dues() + 1];
    for (int lot = 0; lot < lots.size(); lot++) {
      for (int due = lots.first(lot); due <= lots.last(lot); due++) {
        firstWanted[due + 1] = firstWanted[lots.first(lot)] + (int) lots.total(due);
      }
    }
    dueOf =
        IntStream.range(0, lots.dues())
            .flatMap(due -> IntStream.range(0, quantity(due)).map(each -> due))
            .toArray();
    price = new double[dueOf.length];
    firstOpen = new int[lots.size()];
    ofColor =
        Stream.generate(() -> new OpenRuns(plant)).limit(plant.colors()).toArray(OpenRuns[]::new);
    lastStart = new int[type.length];
    lastColor = new int[type.length];
  }

  int quantity(int due) {
    return firstWanted[due + 1] - firstWanted[due];
  }

  long work() {
    return work;
  }

  void price(double[] byDue) {
    Arrays.setAll(price, wanted -> byDue[dueOf[wanted]]);
  }

  /**
   * A bound on the changes of any painting that starts with the first {@code length} of these
   * colours. The rest of that painting is a cut that is paid for every carrier still wanted, and
   * earns no more than the best cut. So its changes are at least those prices less the best
   * earnings. A stop gives minus infinity.
   */
  double bound(int[] colors, int length, Stop stop) {
    double certain = paint(colors, length);
    for (int lot = 0; lot < firstOpen.length; lot++) {
      for (int wanted = firstOpen[lot]; wanted < end(lot); wanted++) {
        certain += price[wanted];
      }
    }
    int before = length == 0 ? plant.lastHistoryColor() : colors[length - 1];
    for (int color = 0; color < ofColor.length; color++) {
      ofColor[color].clear();
      if (before == ColorRules.NONE || before == color) {
        ofColor[color].begin(length, 0);
      }
    }
    double earnings = 0;
    for (int position = length; position < type.length; position++) {
      if (position % STOP_INTERVAL == 0 && stop.requested()) {
        return Double.NEGATIVE_INFINITY;
      }
      lastStart[position] = position == length ? length : lastStart[position - 1];
      lastColor[position] = position == length ? Math.max(0, before) : lastColor[position - 1];
      earnings = advance(position, earnings);
    }
    // The margin is far above what rounding can add up to.
    return certain - earnings - 1e-8 * (1 + certain);
  }

  /** By due: the carriers that the best cut is paid for, after a bound on the whole line. */
  int[] served() {
    int[] served = new int[lots.dues()];
    int[] next = new int[plant.types()];
    for (int last = type.length - 1; last >= 0; last = lastStart[last] - 1) {
      Arrays.fill(next, 0);
      for (int position = lastStart[last]; position <= last; position++) {
        int lot = lots.of(type[position], lastColor[last]);
        if (lot != Lots.UNWANTED) {
          int wanted = notPast(lot, Math.max(next[type[position]], start(lot)), position);
          next[type[position]] = wanted + 1;
          if (wanted < end(lot)) {
            served[dueOf[wanted]]++;
          }
        }
      }
    }
    return served;
  }

  /** The colour that the best cut gives the first carrier after a start of this length. */
  int nextColor(int length) {
    int last = type.length - 1;
    while (lastStart[last] > length) {
      last = lastStart[last] - 1;
    }
    return lastColor[last];
  }

  /** Serves the demands with the first carriers, and returns their changes. */
  private int paint(int[] colors, int length) {
    Arrays.setAll(firstOpen, this::start);
    int changes = 0;
    for (int position = 0; position < length; position++) {
      changes +=
          plant
              .colorRules()
              .cost(
                  position == 0 ? plant.lastHistoryColor() : colors[position - 1],
                  colors[position]);
      int lot = lots.of(type[position], colors[position]);
      if (lot != Lots.UNWANTED) {
        firstOpen[lot]++;
      }
    }
    return changes;
  }

  /** Takes the best earnings before the position, and returns those after it. */
  private double advance(int position, double before) {
    double best = before;

    for (int color = 0; color < ofColor.length; color++) {
      int lot = lots.of(type[position], color);
      if (lot == Lots.UNWANTED) {
        continue;
      }
      firstOpen[lot] = notPast(lot, firstOpen[lot], position);
      if (firstOpen[lot] < end(lot) && price[firstOpen[lot]] > 0) {
        OpenRuns runs = ofColor[color];
        runs.begin(position, before - 1);
        work += runs.extend(type[position], price, firstOpen[lot], end(lot));
        if (runs.bestEarnings() > best) {
          best = runs.bestEarnings();
          lastStart[position] = runs.bestStart();
          lastColor[position] = color;
        }
      }
    }
    work += ofColor.length;
    return best;
  }

  /** The lot's first wanted carrier, from this one on, that the position is in time for. */
  private int notPast(int lot, int from, int position) {
    int wanted = from;
    while (wanted < end(lot) && lots.round(dueOf[wanted]) < round[position]) {
      wanted = firstWanted[dueOf[wanted] + 1];
    }
    return wanted;
  }

  private int start(int lot) {
    return firstWanted[lots.first(lot)];
  }

  private int end(int lot) {
    return firstWanted[lots.last(lot) + 1];
  }
}
