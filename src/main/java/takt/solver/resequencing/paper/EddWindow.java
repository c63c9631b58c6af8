package takt.solver.resequencing.paper;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.resequencing.data.EmissionData;
import takt.solver.resequencing.data.EmissionState;
import takt.solver.sequence.local.Move;

/** The paper's construction: always the cleanest change among the first cars left, by due date. */
public final class EddWindow {
  private EddWindow() {}

  /** A plan for each window from 2 to half the cars, in turn and again. */
  public static Stream<EmissionState> plans(
      EmissionData data, int[] punctual, SplittableRandom random) {
    int[] byDueDate = data.byDueDate();
    return IntStream.iterate(0, turn -> turn + 1)
        .mapToObj(
            turn ->
                data.toward(paint(data, byDueDate, 2 + turn % windows(data), random), punctual));
  }

  public static int windows(EmissionData data) {
    return Math.max(1, data.cars / 2 - 1);
  }

  private static int[] paint(
      EmissionData data, int[] byDueDate, int window, SplittableRandom random) {
    int[] order = byDueDate.clone();
    Move.BACKWARD.apply(order, 1, 0, random.nextInt(Math.min(window, order.length)));
    for (int position = 1; position < order.length; position++) {
      int last = data.color[order[position - 1]];
      int best = position;
      for (int at = position + 1; at < Math.min(order.length, position + window); at++) {
        best =
            data.emissions.cost(last, data.color[order[at]])
                    < data.emissions.cost(last, data.color[order[best]])
                ? at
                : best;
      }
      Move.BACKWARD.apply(order, 1, position, best);
    }
    return order;
  }
}
