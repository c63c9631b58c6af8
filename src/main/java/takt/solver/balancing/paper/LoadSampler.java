package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.exact.LoadSource;

/**
 * Blum's randomised maximal loads. Each pick is, by the toss of a coin, the ready task of greatest
 * weight (among those that fill the station exactly, if any do) or a roulette on the weights.
 */
final class LoadSampler implements LoadSource {
  private final Target target;
  private final PrecedenceGraph graph;
  private final boolean back;
  private final double[] weight;
  private final Random random;
  private final long[] rest;
  private final int[] readyAtStart;
  private final int[] ready;
  private int readyCount;

  /** A task's weight grows with {@code kappa1} times its time and {@code kappa2} its successors. */
  LoadSampler(Target target, boolean back, double kappa1, double kappa2, Random random) {
    this.target = target;
    this.graph = target.graph().seenFrom(back);
    this.back = back;
    this.random = random;
    int count = target.tasks();
    int[] followers =
        IntStream.range(0, count).map(task -> Bits.count(graph.descendants(task))).toArray();
    int most = Math.max(1, Arrays.stream(followers).max().orElse(0));
    weight = new double[count];
    Arrays.setAll(
        weight,
        task -> kappa1 * target.time()[task] / target.cycle() + kappa2 * followers[task] / most);
    double least = Arrays.stream(weight).min().orElse(0);
    Arrays.setAll(weight, task -> weight[task] - least + 1);
    rest = new long[Bits.words(count)];
    readyAtStart = new int[count];
    ready = new int[count];
  }

  @Override
  public boolean back() {
    return back;
  }

  /** Draws as many loads as the list takes, and drops those that leave too much work. */
  @Override
  public boolean propose(long[] open, int closed, int left, Shortlist loads, Effort effort) {
    long idleBudget = (long) left * target.cycle() - Bits.sum(open, target.time());
    int startCount = 0;
    for (int task = Bits.next(open, 0); task >= 0; task = Bits.next(open, task + 1)) {
      if (isReady(task, open)) {
        readyAtStart[startCount++] = task;
      }
    }
    for (int draw = 0; draw < loads.capacity(); draw++) {
      System.arraycopy(open, 0, rest, 0, rest.length);
      System.arraycopy(readyAtStart, 0, ready, 0, startCount);
      readyCount = startCount;
      int idle = drawLoad();
      if (idle <= idleBudget) {
        loads.add(rest, idle, 0);
      }
    }
    effort.spend((long) loads.capacity() * target.tasks());
    return false;
  }

  private int drawLoad() {
    int room = target.cycle();
    for (dropTooLong(room); readyCount > 0; dropTooLong(room)) {
      int place = random.nextBoolean() ? greedyPlace(room) : roulettePlace();
      int task = ready[place];
      ready[place] = ready[--readyCount];
      room -= target.time()[task];
      Bits.clear(rest, task);
      for (int next : graph.successors(task)) {
        if (isReady(next, rest)) {
          ready[readyCount++] = next;
        }
      }
    }
    return room;
  }

  private boolean isReady(int task, long[] open) {
    for (int earlier : graph.predecessors(task)) {
      if (Bits.has(open, earlier)) {
        return false;
      }
    }
    return true;
  }

  private void dropTooLong(int room) {
    for (int place = readyCount - 1; place >= 0; place--) {
      if (target.time()[ready[place]] > room) {
        ready[place] = ready[--readyCount];
      }
    }
  }

  private int greedyPlace(int room) {
    int best = 0;
    for (int place = 1; place < readyCount; place++) {
      int fills =
          Boolean.compare(target.time()[ready[place]] == room, target.time()[ready[best]] == room);
      if (fills > 0 || (fills == 0 && weight[ready[place]] > weight[ready[best]])) {
        best = place;
      }
    }
    return best;
  }

  private int roulettePlace() {
    double total = 0;
    for (int place = 0; place < readyCount; place++) {
      total += weight[ready[place]];
    }
    double point = random.nextDouble() * total;
    int place = 0;
    while (place < readyCount - 1 && point >= weight[ready[place]]) {
      point -= weight[ready[place++]];
    }
    return place;
  }
}
