package takt.solver.paintshop.bound;

import java.util.stream.IntStream;
import takt.spec.paintshop.Lots;

/**
 * The carriers that the demands of a fixed line want, each with the price of its due. They are
 * numbered lot by lot, and within a lot in the order of their dues.
 */
final class WantedCarriers {
  private final Lots lots;

  /** By due: the number of its first wanted carrier. */
  private final int[] firstOfDue;

  private final int[] dueOf;

  /** By wanted carrier: the prices of all those before it. */
  private final double[] pricesBefore;

  WantedCarriers(Lots lots) {
    this.lots = lots;
    firstOfDue = new int[lots.dues() + 1];
    for (int due = 0; due < lots.dues(); due++) {
      firstOfDue[due + 1] = firstOfDue[due] + (int) lots.quantity(due);
    }
    dueOf =
        IntStream.range(0, lots.dues())
            .flatMap(due -> IntStream.range(0, (int) lots.quantity(due)).map(each -> due))
            .toArray();
    pricesBefore = new double[dueOf.length + 1];
  }

  void price(double[] byDue) {
    for (int due = 0; due < byDue.length; due++) {
      int first = firstOfDue[due];
      for (int wanted = first + 1; wanted <= firstOfDue[due + 1]; wanted++) {
        pricesBefore[wanted] = pricesBefore[first] + (wanted - first) * byDue[due];
      }
    }
  }

  /** The prices of the wanted carriers from {@code from} up to {@code to}. */
  double prices(int from, int to) {
    return pricesBefore[to] - pricesBefore[from];
  }

  double allPrices() {
    return pricesBefore[dueOf.length];
  }

  int dueOf(int wanted) {
    return dueOf[wanted];
  }

  int start(int lot) {
    return firstOfDue[lots.first(lot)];
  }

  int end(int lot) {
    return firstOfDue[lots.last(lot) + 1];
  }

  /** The lot's first wanted carrier, from this one on, that the round is in time for. */
  int inTime(int lot, int from, int round) {
    int wanted = from;
    while (wanted < end(lot) && lots.round(dueOf[wanted]) < round) {
      wanted = firstOfDue[dueOf[wanted] + 1];
    }
    return wanted;
  }
}
