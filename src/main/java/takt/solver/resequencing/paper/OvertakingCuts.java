package takt.solver.resequencing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.PruningRule;
import takt.solver.resequencing.data.PbsData;

/** Sets of cars that cannot all keep their assembly positions, whatever their models. */
final class OvertakingCuts {
  /** The paper's inequalities, which can be switched off. */
  enum Kind implements PruningRule.Filtering {
    /** Two cars in two lanes, and more cars that conflict with both than the other lanes hold. */
    CAPACITY_1,
    /** A car that is overtaken and overtakes more cars than the lanes of neither hold. */
    CAPACITY_2,
    /** More cars that all overtake each other than there are lanes. */
    CLIQUES
  }

  /** At most {@code most} of the cars may have these positions. */
  record Cut(Map<Integer, Integer> positions, int most) {}

  private final PbsData shift;
  private final int[] positions;

  OvertakingCuts(PbsData shift, int[] positions) {
    this.shift = shift;
    this.positions = positions;
  }

  /** Cut (27), which rules out just this assembly order. */
  Cut whole() {
    return notAll(IntStream.range(0, positions.length));
  }

  List<Cut> broken(Set<Kind> off) {
    List<Cut> cuts = new ArrayList<>();
    long room = (shift.lanes - 2L) * shift.capacity;
    for (int each = 0; each < positions.length; each++) {
      int car = each;
      int[] passed = IntStream.range(0, car).filter(other -> conflict(other, car)).toArray();
      for (int second : off.contains(Kind.CAPACITY_1) ? new int[0] : passed) {
        int[] stored = Arrays.stream(passed).filter(first -> conflict(first, second)).toArray();
        if (stored.length > room) {
          cuts.add(notAll(IntStream.concat(IntStream.of(car, second), Arrays.stream(stored))));
          break;
        }
      }
      // Only the pairs in use may be summed; over whole regions, as printed, the cut is invalid.
      OptionalInt passing =
          IntStream.range(car + 1, positions.length)
              .filter(other -> conflict(other, car))
              .findFirst();
      if (!off.contains(Kind.CAPACITY_2) && passing.isPresent() && passed.length > room) {
        cuts.add(
            notAll(IntStream.concat(IntStream.of(car, passing.getAsInt()), Arrays.stream(passed))));
      }
    }
    if (!off.contains(Kind.CLIQUES)) {
      addCliques(cuts);
    }
    return cuts;
  }

  /**
   * A clique is a falling subsequence of the positions, so the largest that ends at a car is a
   * longest path.
   */
  private void addCliques(List<Cut> cuts) {
    List<List<Integer>> largest = new ArrayList<>();
    for (int each = 0; each < positions.length; each++) {
      int car = each;
      List<Integer> before =
          IntStream.range(0, car)
              .filter(other -> conflict(other, car))
              .mapToObj(largest::get)
              .max(Comparator.comparingInt(List::size))
              .orElse(List.of());
      largest.add(Stream.concat(before.stream(), Stream.of(car)).toList());
      if (before.size() >= shift.lanes) {
        cuts.add(
            new Cut(
                notAll(largest.get(car).stream().mapToInt(Integer::intValue)).positions(),
                shift.lanes));
      }
    }
  }

  private boolean conflict(int one, int other) {
    return one != other && (one < other) == (positions[one] > positions[other]);
  }

  private Cut notAll(IntStream cars) {
    Map<Integer, Integer> chosen = new TreeMap<>();
    cars.forEach(car -> chosen.put(car, positions[car]));
    return new Cut(chosen, chosen.size() - 1);
  }
}
