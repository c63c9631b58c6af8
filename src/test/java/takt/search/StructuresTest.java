package takt.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The primitive structures against their plain counterparts. */
class StructuresTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 1 << 24})
  void aStateTableMayForgetButIsNeverWrong(long bytes) {
    StateTable table = new StateTable(2, bytes);
    for (long key = 0; key < 5000; key++) {
      assertThat(table.put(new long[] {key % 7, key << 40}, key + 1)).isZero();
    }
    int kept = 0;
    for (long key = 0; key < 5000; key++) {
      long value = table.get(new long[] {key % 7, key << 40});
      assertThat(value).isIn(0L, key + 1);
      assertThat(table.get(new long[] {7, key << 40})).isZero();
      kept += value == 0 ? 0 : 1;
    }
    assertThat(kept).isBetween(bytes == 1 ? 100 : 5000, bytes == 1 ? 256 : 5000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 100, 300})
  void aShortlistKeepsTheLowestKeysInOrderOfArrival(int capacity) {
    int[] keys = new Random(capacity).ints(200, 0, 30).toArray();
    Shortlist list = new Shortlist(1);
    list.reset(capacity);
    IntStream.range(0, keys.length)
        .filter(i -> list.wants(keys[i]))
        .forEach(i -> list.add(new long[] {i}, keys[i], i));
    list.sort();
    assertThat(IntStream.range(0, list.size()).map(list::tag).boxed().toList())
        .isEqualTo(
            IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> keys[i]))
                .limit(capacity)
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void anAssignmentCostsNoMoreThanAnyPermutation(int size) {
    Random random = new Random(size);
    long[][] cost =
        Stream.generate(() -> random.longs(size, -9, 10).toArray())
            .limit(size)
            .toArray(long[][]::new);
    long[] least = new long[1 << size];
    for (int rows = 1; rows < least.length; rows++) {
      int set = rows;
      least[set] =
          IntStream.range(0, size)
              .filter(row -> (set >> row & 1) != 0)
              .mapToLong(row -> least[set ^ 1 << row] + cost[row][Integer.bitCount(set) - 1])
              .min()
              .orElseThrow();
    }
    int[] rowOf = Assignment.solve(cost);
    assertThat(rowOf).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, size).mapToLong(column -> cost[rowOf[column]][column]).sum())
        .isEqualTo(least[least.length - 1]);
  }

  @Test
  void shiftedUnionsAreSubsetSums() {
    long[] sums = {1, 0, 0, 0, 0};
    Set<Integer> expected = new HashSet<>(Set.of(0));
    for (int time : new int[] {0, 64, 3, 129, 63, 400}) {
      Bits.orShifted(sums, sums, sums, time, sums.length);
      expected.addAll(expected.stream().map(sum -> sum + time).toList());
    }
    for (int low = 0; low < 320; low++) {
      for (int high = low; high < 320; high += 13) {
        assertThat(Bits.anyBetween(sums, low, high))
            .isEqualTo(IntStream.rangeClosed(low, high).anyMatch(expected::contains));
      }
    }
  }
}
