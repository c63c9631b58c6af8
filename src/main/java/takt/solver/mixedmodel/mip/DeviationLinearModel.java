package takt.solver.mixedmodel.mip;

import java.util.LinkedHashSet;
import java.util.Set;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.mixedmodel.data.ComponentUses;
import takt.solver.mixedmodel.data.ComponentUses.Prefix;
import takt.solver.mixedmodel.data.ComponentUses.Use;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;

/**
 * The deviation in a linear model. The cost of a component's use is convex, so it lies above its
 * chords.
 */
public final class DeviationLinearModel {
  /** The line {@code slope * use + intercept}. */
  private record Chord(long slope, long intercept) {}

  private final Deviation deviation;
  private final LinearOrder order;
  private final ComponentUses uses;

  public DeviationLinearModel(Deviation deviation, LinearOrder order) {
    this.deviation = deviation;
    this.order = order;
    uses = new ComponentUses(deviation, order.fragment());
  }

  public void build() {
    LinearModel model = order.model();
    Sum objective = Sum.constant(uses.settled);
    for (Use use : uses.all()) {
      Prefix prefix = use.prefix();
      String name = "_%d_%d".formatted(prefix.position() + 1, prefix.component() + 1);
      Sum total =
          order.openTotal(prefix.position(), number -> deviation.usage(number, prefix.component()));
      int used = model.define("use" + name, use.least(), use.most(), total);
      model.markImplied(used);
      int cost =
          model.integer(
              "cost" + name,
              uses.costs(use).min().orElseThrow(),
              uses.costs(use).max().orElseThrow(),
              uses.term(prefix, prefix.current()));
      model.markImplied(cost);
      for (Chord chord : chords(use)) {
        model.atLeast(Sum.of(cost).plus(-chord.slope(), used), chord.intercept());
      }
      objective.plus(1, cost);
    }
    model.optimise(Sense.MIN, objective);
  }

  /**
   * Lines that meet the cost at each value of a use and, by convexity, exceed it at none. Where the
   * chord between two values has no whole slope, the chords of one step from its ends serve.
   */
  private Set<Chord> chords(Use use) {
    Set<Chord> chords = new LinkedHashSet<>();
    Prefix prefix = use.prefix();
    for (int next = 1; next < use.values().length; next++) {
      int from = use.values()[next - 1];
      int to = use.values()[next];
      if ((uses.term(prefix, to) - uses.term(prefix, from)) % (to - from) == 0) {
        chords.add(chord(prefix, from, to));
      } else {
        chords.add(chord(prefix, from, from + 1));
        chords.add(chord(prefix, to - 1, to));
      }
    }
    return chords;
  }

  private Chord chord(Prefix prefix, int from, int to) {
    long slope = (uses.term(prefix, to) - uses.term(prefix, from)) / (to - from);
    return new Chord(slope, uses.term(prefix, from) - slope * from);
  }
}
