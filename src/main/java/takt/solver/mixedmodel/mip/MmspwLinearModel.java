package takt.solver.mixedmodel.mip;

import java.util.Arrays;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Sense;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.mixedmodel.PacedSchedule;

/** The overload in a linear model. */
public final class MmspwLinearModel {
  /** The schedule is open this many units beyond the open positions, so that it can adapt. */
  private static final int MARGIN = 6;

  private MmspwLinearModel() {}

  /**
   * M4U3: a start and an amount of work per cell. Outside the margin the schedule stays as it is.
   */
  public static void build(MmspwInstance instance, LinearOrder order) {
    PacedLine line = new PacedLine(instance);
    LinearModel model = order.model();
    int[] hint = order.fragment().order();
    PacedSchedule current = instance.checker().schedule(hint);
    int from = Math.max(0, order.fragment().from() - MARGIN);
    int to = Math.min(hint.length, order.fragment().to() + MARGIN);
    Sum overload = Sum.constant(current.overload());
    Sum[] ends = new Sum[line.stations];
    Arrays.setAll(ends, k -> Sum.constant(from == 0 ? 0 : current.ends(from - 1)[line.number[k]]));
    for (int position = from; position < to; position++) {
      for (int k = 0; k < line.stations; k++) {
        int station = k;
        String cell = "_%d_%d".formatted(position + 1, line.number[k] + 1);
        int lost = current.overloads(position)[line.number[k]];
        Sum time = order.amountAt(position, number -> line.times[number][station]);
        Sum start =
            Sum.of(
                model.integer(
                    "start" + cell, 0, line.window(k), current.starts(position)[line.number[k]]));
        model.markImplied(model.variables().size() - 1);
        Sum unfinished = Sum.of(model.integer("overload" + cell, 0, model.maxOf(time), lost));
        model.markImplied(model.variables().size() - 1);
        model.limit(unfinished.less(time), 0);
        model.limit(ends[k].less(start), line.cycle);
        if (line.isFed(k)) {
          model.limit(ends[k - 1].less(start), line.cycle);
        }
        ends[k] = Sum.total(start, time).less(unfinished);
        model.limit(ends[k], line.window(k));
        overload.plus(line.weight[k], unfinished).plusConstant(-(long) line.weight[k] * lost);
      }
    }
    for (int k = 0; to < hint.length && k < line.stations; k++) {
      model.limit(ends[k], line.cycle + (long) current.starts(to)[line.number[k]]);
    }
    model.optimise(Sense.MIN, overload);
  }
}
