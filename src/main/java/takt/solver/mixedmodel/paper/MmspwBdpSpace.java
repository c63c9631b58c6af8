package takt.solver.mixedmodel.paper;

import java.util.Arrays;
import java.util.List;
import takt.core.Method;
import takt.core.Parameter;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.Widening;
import takt.solver.mixedmodel.bound.MmspwBounds;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.data.MixRuns;
import takt.solver.sequence.data.RemainingUnits;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Sequence;

/**
 * BDP-2 of Bautista, Cano and Alfaro. A state is a whole prefix, valued by its flow and the paper's
 * bounds. Its pseudo-dominance can lose the optimum, so a search of this space proves nothing.
 */
public final class MmspwBdpSpace implements BoundedDp.Space {
  private static final Parameter<List<Integer>> WIDTHS = Widening.widths("1,6,16,32");

  /** Model numbers fit a quarter of a word. */
  private static final int BITS = 16;

  private static final int PER_WORD = Long.SIZE / BITS;

  private final PacedLine line;
  private final MmspwBounds bounds;
  private final RemainingUnits remaining;
  private final int bound;
  private final int irregularity;
  private final int prefix;

  private MmspwBdpSpace(PacedLine line) {
    this.line = line;
    bounds = new MmspwBounds(line);
    remaining = new RemainingUnits(line.mix);
    bound = remaining.words();
    irregularity = bound + 1;
    prefix = irregularity + 1;
  }

  public static Method<MmspwInstance, Sequence> method() {
    return new Method<>(
        "bdp",
        Method.Kind.CONSTRUCTIVE,
        "the paper's BDP-2: prefixes valued by flow, with pseudo-dominance",
        List.of(WIDTHS),
        run -> {
          MmspwBdpSpace space = new MmspwBdpSpace(new PacedLine(run.instance()));
          for (int width : run.get(WIDTHS)) {
            BoundedDp.search(
                    space,
                    Math.min(width, Widening.widest(space, run.memory())),
                    () -> run.bestOr(Long.MAX_VALUE),
                    Effort.unlimited(run))
                .moves()
                .ifPresent(order -> MixRuns.offer(run, order));
          }
        });
  }

  @Override
  public int depth() {
    return line.mix.units();
  }

  @Override
  public int keyWords() {
    return remaining.words();
  }

  @Override
  public int words() {
    return prefix + depth() / PER_WORD + 1;
  }

  @Override
  public long start(long[] state) {
    remaining.start(state);
    return 0;
  }

  @Override
  public void expand(int level, long[] state, BoundedDp.Children children) {
    remaining.read(state);
    int[] order = new int[level + 1];
    Arrays.setAll(order, at -> (char) (state[prefix + at / PER_WORD] >>> (at % PER_WORD * BITS)));
    for (int i = 0, count = remaining.candidates(level); i < count; i++) {
      int model = remaining.candidate(i);
      order[level] = model;
      long[] child = state.clone();
      remaining.take(child, model);
      child[prefix + level / PER_WORD] |= (long) model << (level % PER_WORD * BITS);
      child[bound] = bounds.after(order);
      for (int other = 0; other < line.mix.models(); other++) {
        long lag =
            line.mix.lag(other, remaining.built(other) + (other == model ? 1 : 0), level + 1);
        child[irregularity] += lag * lag / depth();
      }
      if (children.wanted(child[bound], child[bound])) {
        children.add(child, model);
      }
    }
  }

  @Override
  public boolean dominates(long[] states, int one, int other) {
    return states[one + bound] <= states[other + bound]
        && states[one + irregularity] <= states[other + irregularity];
  }

  @Override
  public long stepsPerState() {
    return 50L * depth() * line.stations * line.mix.models();
  }
}
