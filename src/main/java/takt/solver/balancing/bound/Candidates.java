package takt.solver.balancing.bound;

import java.util.Arrays;
import takt.search.Bits;
import takt.solver.balancing.data.LinePruningRule;

/**
 * The open tasks that could join the next station, and the load sums that they can reach. Refilled
 * for each node without allocating.
 */
public final class Candidates {
  private static final int MAX_TABLE_WORDS = 1 << 16;
  private static final int MAX_ROW_WORDS = 1 << 10;

  /** With fewer candidates than this, enumerating is quicker than building the table. */
  private static final int MIN_FOR_TABLE = 5;

  private static final int NEVER_READY = Integer.MAX_VALUE / 2;

  private final Probe probe;
  private final boolean ruled;
  private final LineEnd end;
  private final int[] taskTime;
  private final boolean subsetSums;

  /** By rank: the candidates whose predecessors are all placed. */
  public final long[] ready;

  /** By rank: how many direct predecessors are not yet placed. */
  private final int[] waiting;

  private final int[] chain;
  private final int[] placeOf;
  private final int[] ranks;
  private final int[] timeFrom;
  private final int[] shortestFrom;
  private final int[] longestFrom;
  private final long[][] sumsFrom;
  private final int[] wordsWritten;
  private int count;
  private int rowWords;

  public Candidates(Probe probe, LineEnd end) {
    this.probe = probe;
    ruled = probe.target().hasRules();
    this.end = end;
    taskTime = probe.target().time();
    subsetSums = probe.uses(LinePruningRule.SUBSET_SUM);
    int tasks = taskTime.length;
    ready = new long[Bits.words(tasks)];
    waiting = new int[tasks];
    chain = new int[tasks];
    placeOf = new int[tasks];
    ranks = new int[tasks];
    timeFrom = new int[tasks + 1];
    shortestFrom = new int[tasks + 1];
    longestFrom = new int[tasks + 1];
    sumsFrom = new long[tasks + 1][0];
    wordsWritten = new int[tasks + 1];
  }

  /**
   * Finds the candidates among {@code open} for a station with this much room; returns the work.
   */
  public long gather(long[] open, int station, int room) {
    Arrays.fill(ready, 0);
    count = 0;
    int[] taskAt = end.taskAt;
    for (int rank = 0; rank < taskAt.length; rank++) {
      waiting[rank] = NEVER_READY;
      if (!Bits.has(open, taskAt[rank])) {
        chain[rank] = -1;
      } else if (ruled && !probe.allows(taskAt[rank], station)) {
        chain[rank] = room + 1;
      } else {
        consider(rank, open, room);
      }
    }
    tabulate(room);
    return taskAt.length / 2 + (long) count * (2 + rowWords / 8);
  }

  public int count() {
    return count;
  }

  /** Places number the candidates in the order of their ranks. */
  public int rankAt(int place) {
    return ranks[place];
  }

  public int placeOf(int rank) {
    return placeOf[rank];
  }

  /** Puts a ready task into the load, which may make its successors ready. */
  public void take(int rank) {
    Bits.clear(ready, rank);
    for (int next : end.successors[rank]) {
      if (--waiting[next] == 0) {
        Bits.set(ready, next);
      }
    }
  }

  public void putBack(int rank) {
    for (int next : end.successors[rank]) {
      if (waiting[next]++ == 0) {
        Bits.clear(ready, next);
      }
    }
    Bits.set(ready, rank);
  }

  /** Whether no candidate from this rank on fits the room. */
  public boolean noneFits(int rank, int room) {
    return shortestFrom[placeOf[rank]] > room;
  }

  /** Whether every candidate from this rank on is shorter than {@code time}. */
  public boolean allShorter(int rank, int time) {
    return longestFrom[placeOf[rank]] < time;
  }

  /** False only if no choice of candidates from this rank on takes between low and high time. */
  public boolean canAdd(int rank, int low, int high) {
    if (low <= 0 || !subsetSums) {
      return true;
    }
    int place = placeOf[rank];
    return timeFrom[place] >= low && (rowWords == 0 || Bits.anyBetween(sumsFrom[place], low, high));
  }

  /** No choice of candidates that fits the room takes more time than this. */
  public int fullest(int room) {
    return rowWords == 0 ? Math.min(room, timeFrom[0]) : Bits.previous(sumsFrom[0], room);
  }

  /** A task can join only together with all its open ancestors. */
  private void consider(int rank, long[] open, int room) {
    int longest = 0;
    int openPredecessors = 0;
    chain[rank] = room + 1;
    for (int earlier : end.predecessors[rank]) {
      if (chain[earlier] >= 0) {
        longest = Math.max(longest, chain[earlier]);
        openPredecessors++;
      }
    }
    int spare = room - end.time[rank];
    if (openPredecessors > 1 && longest <= spare) {
      longest = (int) Bits.sumOfBoth(end.graph.ancestors(end.taskAt[rank]), open, taskTime, spare);
    }
    if (longest <= spare) {
      chain[rank] = longest + end.time[rank];
      waiting[rank] = openPredecessors;
      placeOf[rank] = count;
      ranks[count++] = rank;
      if (openPredecessors == 0) {
        Bits.set(ready, rank);
      }
    }
  }

  private void tabulate(int room) {
    timeFrom[count] = 0;
    shortestFrom[count] = Integer.MAX_VALUE;
    longestFrom[count] = 0;
    for (int place = count - 1; place >= 0; place--) {
      int time = end.time[ranks[place]];
      timeFrom[place] = timeFrom[place + 1] + time;
      shortestFrom[place] = Math.min(shortestFrom[place + 1], time);
      longestFrom[place] = Math.max(longestFrom[place + 1], time);
    }
    int words = Bits.words(room + 1);
    boolean worthIt =
        subsetSums
            && count >= MIN_FOR_TABLE
            && words <= MAX_ROW_WORDS
            && count * words <= MAX_TABLE_WORDS;
    rowWords = worthIt ? words : 0;
    if (worthIt) {
      tabulateSums();
    }
  }

  /**
   * Leaving a task out also leaves out its descendants, so those right behind it are passed over.
   */
  private void tabulateSums() {
    row(count, 1)[0] = 1;
    for (int place = count - 1; place >= 0; place--) {
      long[] descendants = end.graph.descendants(end.taskAt[ranks[place]]);
      int without = place + 1;
      while (without < count && Bits.has(descendants, end.taskAt[ranks[without]])) {
        without++;
      }
      int words = Math.min(rowWords, Bits.words(timeFrom[place] + 1));
      Bits.orShifted(
          row(place, words), sumsFrom[without], sumsFrom[place + 1], end.time[ranks[place]], words);
    }
  }

  /** The row for a place, all zero past the {@code words} that the caller is about to write. */
  private long[] row(int place, int words) {
    if (sumsFrom[place].length < rowWords) {
      sumsFrom[place] = new long[rowWords];
    } else if (wordsWritten[place] > words) {
      Arrays.fill(sumsFrom[place], words, wordsWritten[place], 0);
    }
    wordsWritten[place] = words;
    return sumsFrom[place];
  }
}
