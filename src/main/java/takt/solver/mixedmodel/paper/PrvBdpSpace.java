package takt.solver.mixedmodel.paper;

import java.util.Set;
import java.util.stream.IntStream;
import takt.search.BoundedDp;
import takt.solver.mixedmodel.bound.LargestFractions;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.sequence.data.RemainingUnits;
import takt.spec.sequence.Mix;

/**
 * The paper's BDP: count vectors under the six rules, bounded by LF-2. A state whose LF-2 vectors
 * chain knows its best completion, and has only that child.
 */
public final class PrvBdpSpace implements BoundedDp.Space {
  private final Mix mix;
  private final PrvDominance rules;
  private final LargestFractions fractions;
  private final RemainingUnits remaining;
  private final int cost;
  private final int forced;

  public PrvBdpSpace(Deviation deviation, Set<PrvDominance.Rule> off) {
    mix = deviation.mix();
    rules = new PrvDominance(deviation, off);
    fractions = new LargestFractions(deviation);
    remaining = new RemainingUnits(mix);
    cost = remaining.words();
    forced = cost + 1;
  }

  @Override
  public int depth() {
    return mix.units();
  }

  @Override
  public int keyWords() {
    return cost;
  }

  @Override
  public int words() {
    return forced + 1;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    state[forced] = fractions.after(new int[mix.models()], 0).next();
    return fractions.bound();
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remaining.read(state);
    int[] counts = IntStream.range(0, mix.models()).map(remaining::built).toArray();
    for (int model = 0; model < counts.length; model++) {
      if (state[forced] >= 0 ? model == state[forced] : rules.allow(model, counts, level)) {
        long[] child = state.clone();
        remaining.take(child, model);
        counts[model]++;
        child[cost] += fractions.cost(counts, level + 1);
        LargestFractions.Completion rest = fractions.after(counts, level + 1);
        counts[model]--;
        child[forced] = rest.next();
        if (children.wanted(child[cost] + rest.cost(), child[cost] + rest.cost())) {
          children.add(child, model);
        }
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + cost] <= states[other + cost];
  }

  @Override
  public long stepsPerState() {
    return 100L * mix.models() * mix.models();
  }
}
