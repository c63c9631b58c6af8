package takt.resequencing.emission;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.sequence.local.Move;

/** The paper's construction: always the cleanest change among the first cars left, by due date. */
final class DueWindow {
  private DueWindow() {}

  /** A plan for each window from 2 to half the cars, in turn and again. */
  static Stream<Crossing> plans(Bank bank, int[] punctual, SplittableRandom random) {
    int[] byDueDate = bank.byDueDate();
    return IntStream.iterate(0, turn -> turn + 1)
        .mapToObj(
            turn ->
                bank.toward(paint(bank, byDueDate, 2 + turn % windows(bank), random), punctual));
  }

  static int windows(Bank bank) {
    return Math.max(1, bank.cars / 2 - 1);
  }

  private static int[] paint(Bank bank, int[] byDueDate, int window, SplittableRandom random) {
    int[] order = byDueDate.clone();
    Move.BACKWARD.apply(order, 1, 0, random.nextInt(Math.min(window, order.length)));
    for (int position = 1; position < order.length; position++) {
      int last = bank.color[order[position - 1]];
      int best = position;
      for (int at = position + 1; at < Math.min(order.length, position + window); at++) {
        best =
            bank.emissions.cost(last, bank.color[order[at]])
                    < bank.emissions.cost(last, bank.color[order[best]])
                ? at
                : best;
      }
      Move.BACKWARD.apply(order, 1, position, best);
    }
    return order;
  }
}
