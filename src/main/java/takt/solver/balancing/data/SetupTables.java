package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.spec.balancing.GeneralInstance;
import takt.spec.balancing.Setups;

/** What follows from the setups of a line and its precedence, worked out once for each instance. */
public final class SetupTables {
  /** The test of the triangle inequality is given up after this many triples. */
  private static final long MOST_TRIPLES = 200_000_000;

  /** The keys are weak, so the tables go when their instance does. */
  private static final Map<Setups, SetupTables> BUILT =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final int[][] forward;
  private final int[][] backward;
  private final PrecedenceGraph graph;
  private final int[] time;
  private final long[][] followers;
  private final int[] least;
  private final double[] usual;
  private final boolean triangular;

  private SetupTables(GeneralInstance instance) {
    forward = instance.setups().forward();
    backward = instance.setups().backward();
    graph = PrecedenceGraph.of(instance.tasks());
    time = instance.tasks().times();
    followers =
        IntStream.range(0, time.length).mapToObj(this::findFollowers).toArray(long[][]::new);
    least = leastShares();
    usual = IntStream.range(0, time.length).mapToDouble(this::usualSetup).toArray();
    triangular = keepsTriangleInequality();
  }

  public static SetupTables of(GeneralInstance instance) {
    return BUILT.computeIfAbsent(instance.setups(), setups -> new SetupTables(instance));
  }

  /**
   * Whether one task can be done right after another: it is no ancestor, and no task lies between
   * them.
   */
  public boolean canFollow(int earlier, int later) {
    return Bits.has(followers[earlier], later);
  }

  /** Whether a station can end with one task and begin with another, or with the same. */
  public boolean canReturn(int last, int first) {
    return !graph.precedes(last, first);
  }

  /** A task's share of the setups. Those of a station are at least the shares of its tasks. */
  public int least(int task) {
    return least[task];
  }

  /** An estimate of the setup that a task brings in a good line, beyond that share. */
  public double usual(int task) {
    return usual[task];
  }

  /** Whether it is known that taking a task out of a station never lengthens the station. */
  public boolean isTriangular() {
    return triangular;
  }

  private long[] findFollowers(int task) {
    long[] set = new long[Bits.words(time.length)];
    for (int other = 0; other < time.length; other++) {
      Bits.put(
          set,
          other,
          other != task && !graph.precedes(task, other) && !graph.precedes(other, task));
    }
    Arrays.stream(graph.successors(task)).forEach(next -> Bits.set(set, next));
    return set;
  }

  /**
   * Every task is entered by one setup and left by one. Each setup that can occur is at least the
   * least into its later task, plus the least that remains of any out of its earlier task.
   */
  private int[] leastShares() {
    int[] into = new int[time.length];
    Arrays.setAll(
        into,
        task ->
            IntStream.range(0, time.length).map(from -> cheaper(from, task)).min().orElseThrow());
    return IntStream.range(0, time.length)
        .map(
            task ->
                into[task]
                    + IntStream.range(0, time.length)
                        .map(to -> cheaper(task, to) - into[to])
                        .min()
                        .orElseThrow())
        .toArray();
  }

  private int cheaper(int from, int to) {
    return Math.min(
        canFollow(from, to) ? forward[from][to] : Integer.MAX_VALUE,
        canReturn(from, to) ? backward[from][to] : Integer.MAX_VALUE);
  }

  /** The mean of the cheaper half of the forward setups into and out of a task. */
  private double usualSetup(int task) {
    int[] setups =
        IntStream.concat(
                IntStream.range(0, time.length)
                    .filter(from -> canFollow(from, task))
                    .map(from -> forward[from][task]),
                Arrays.stream(Bits.members(followers[task])).map(to -> forward[task][to]))
            .sorted()
            .toArray();
    return Math.max(
        0, Arrays.stream(setups, 0, (setups.length + 1) / 2).average().orElse(0) - least[task]);
  }

  private boolean keepsTriangleInequality() {
    long triples = 0;
    for (int before = 0; before < time.length; before++) {
      int longest =
          IntStream.concat(Arrays.stream(forward[before]), Arrays.stream(backward[before]))
              .max()
              .orElse(0);
      for (int task = 0; task < time.length; task++) {
        if (task != before && time[task] + (long) cheaper(before, task) < longest) {
          triples += time.length;
          if (triples > MOST_TRIPLES || shortens(before, task)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * Whether a task makes the way from another to some third task shorter, as the middle, the last
   * or the first task of a station. No search takes out a task from between an ancestor and a
   * descendant.
   */
  private boolean shortens(int before, int task) {
    long byForward = (long) forward[before][task] + time[task];
    long byBackward = (long) backward[before][task] + time[task];
    for (int after = 0; after < time.length; after++) {
      boolean inMiddle =
          forward[before][after] > byForward + forward[task][after]
              && canFollow(before, task)
              && canFollow(task, after)
              && canFollow(before, after);
      boolean asLast =
          backward[before][after] > byForward + backward[task][after]
              && canFollow(before, task)
              && canReturn(task, after)
              && canReturn(before, after);
      boolean asFirst =
          backward[before][after] > byBackward + forward[task][after]
              && canReturn(before, task)
              && canFollow(task, after)
              && canReturn(before, after);
      if (after != task && (inMiddle || asLast || asFirst)) {
        return true;
      }
    }
    return false;
  }
}
