package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.RuleTables;

/**
 * Where a state of a general line keeps what, in its one set of bits. After the open tasks come the
 * free workers, and then the operators and the moves that are left, each count as so many bits.
 */
final class OpenItems {
  private final int tasks;
  private final int operatorsFrom;
  private final int movesFrom;
  private final int count;
  private final long[] allTasks;

  OpenItems(GeneralData data) {
    tasks = data.tasks().count();
    operatorsFrom = tasks + data.instance().workers().count();
    movesFrom = operatorsFrom + (data.instance().countsOperators() ? tasks + 1 : 0);
    int maxMoves = new RuleTables(data.relaxed().target(data.relaxed().ceiling())).maxMoves();
    count = movesFrom + (maxMoves < tasks ? maxMoves + 1 : 0);
    allTasks = Bits.all(tasks);
  }

  int count() {
    return count;
  }

  /**
   * The state of the empty line. A count has one bit more than is left, and none if it has no
   * limit.
   */
  long[] start(OptionalInt operators) {
    long[] state = Bits.all(count);
    IntStream.range(operatorsFrom + operators.orElse(-1) + 1, movesFrom)
        .forEach(bit -> Bits.clear(state, bit));
    return state;
  }

  /** Copies the open tasks of a state into a set of tasks. */
  void tasksOf(long[] state, long[] open) {
    for (int word = 0; word < open.length; word++) {
      open[word] = state[word] & allTasks[word];
    }
  }

  int worker(int worker) {
    return tasks + worker;
  }

  /** -1 if there is no limit. */
  int operatorsLeft(long[] state) {
    return left(state, operatorsFrom, movesFrom);
  }

  /** -1 if there is no limit. */
  int movesLeft(long[] state) {
    return left(state, movesFrom, count);
  }

  boolean isOperator(int item) {
    return operatorsFrom <= item && item < movesFrom;
  }

  boolean isMove(int item) {
    return movesFrom <= item;
  }

  /**
   * Writes the state after a station that leaves some tasks open, and uses up the rest of these.
   */
  void follow(long[] state, long[] rest, int worker, int operators, int moves, long[] next) {
    if (Bits.isEmpty(rest)) {
      Arrays.fill(next, 0);
      return;
    }
    System.arraycopy(state, 0, next, 0, next.length);
    for (int word = 0; word < rest.length; word++) {
      next[word] &= rest[word] | ~allTasks[word];
    }
    if (worker >= 0) {
      Bits.clear(next, worker(worker));
    }
    use(next, operatorsFrom, movesFrom, operators);
    use(next, movesFrom, count, moves);
  }

  private static int left(long[] state, int from, int to) {
    return from == to || !Bits.has(state, from) ? -1 : Bits.previous(state, to - 1) - from;
  }

  private static void use(long[] state, int from, int to, int used) {
    int left = used == 0 ? -1 : left(state, from, to);
    for (int bit = left; bit > Math.max(0, left - used); bit--) {
      Bits.clear(state, from + bit);
    }
  }
}
