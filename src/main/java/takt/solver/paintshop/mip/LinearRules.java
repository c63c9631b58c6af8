package takt.solver.paintshop.mip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.solver.paintshop.data.Blocks;
import takt.solver.paintshop.data.PaintFragment;
import takt.spec.paintshop.ColorRules;
import takt.spec.paintshop.Conveyor;

/** The rules along the line, each through a counter that unused cells leave as it is. */
final class LinearRules {
  private LinearRules() {}

  /**
   * The forbidden colour sequences. For each colour that starts one, a counter is at most the
   * carriers that have passed since the last one in that colour.
   */
  static void keepGaps(LinearModel model, PaintFragment fragment, List<LinearCell> line) {
    ColorRules colorRules = fragment.plant.colorRules();
    for (int from :
        colorRules.gaps().stream().mapToInt(ColorRules.Pair::from).distinct().toArray()) {
      List<ColorRules.Pair> rules =
          colorRules.gaps().stream().filter(rule -> rule.from() == from).toList();
      int longest = rules.stream().mapToInt(ColorRules.Pair::amount).max().orElseThrow();
      Sum passed = Sum.constant(fragment.passedSince(from, longest));
      for (LinearCell cell : line) {
        Sum required = new Sum();
        rules.forEach(rule -> required.plus(rule.amount(), cell.color()[rule.to()]));
        model.limit(required.less(passed), 0);
        passed =
            model.below(
                "since" + cell.name() + "_" + (from + 1),
                0,
                longest,
                passed.copy().plus(1, cell.used()),
                Sum.constant(longest).plus(-longest, cell.color()[from]));
      }
    }
  }

  /**
   * The block lengths and the forbidden carrier sequences. The counter {@code low} is at most, and
   * {@code high} at least, the length of the block so far.
   */
  static void keepBlocks(LinearModel model, PaintFragment fragment, List<LinearCell> line) {
    Conveyor conveyor = fragment.plant.conveyor();
    long longest = fragment.typesBefore.length + line.size() + 1L;
    long[] minBlock =
        conveyor.types().stream().mapToLong(type -> Math.min(longest, type.minBlock())).toArray();
    long[] maxBlock =
        conveyor.types().stream().mapToLong(type -> Math.min(longest, type.maxBlock())).toArray();
    long lowCap = Arrays.stream(minBlock).max().orElse(1);
    long highCap = Arrays.stream(maxBlock).max().orElse(1);
    int open = Blocks.lastLength(fragment.typesBefore);
    Sum[] before =
        IntStream.range(0, minBlock.length)
            .mapToObj(type -> Sum.constant(type == fragment.lastType() ? 1 : 0))
            .toArray(Sum[]::new);
    Sum low = Sum.constant(Math.min(open, lowCap));
    Sum high = Sum.constant(Math.min(open, highCap));
    for (LinearCell cell : line) {
      Sum starts = startsBlock(model, before, cell);
      forbidPairs(model, conveyor, before, cell);
      model.limit(weighted(before, minBlock).less(low).plus(lowCap, starts), lowCap);
      low =
          model.below(
              "low" + cell.name(),
              1,
              lowCap,
              low.copy().plus(1, cell.used()),
              Sum.constant(lowCap + 1).plus(-lowCap, starts));
      high =
          model.above(
              "high" + cell.name(),
              1,
              highCap,
              high.copy().plus(1, cell.used()).plus(-highCap, starts));
      model.limit(high.less(weighted(cell.type(), maxBlock)), 0);
      before = cell.type();
    }
    if (!fragment.openEnd()) {
      model.limit(weighted(before, minBlock).less(low), 0);
    }
  }

  private static Sum startsBlock(LinearModel model, Sum[] before, LinearCell cell) {
    Sum starts =
        model.above(
            "block" + cell.name(),
            0,
            IntStream.range(0, before.length)
                .mapToObj(type -> cell.type()[type].less(before[type]))
                .toArray(Sum[]::new));
    IntStream.range(0, before.length)
        .forEach(type -> model.limit(Sum.total(starts, cell.type()[type], before[type]), 2));
    return starts;
  }

  private static void forbidPairs(
      LinearModel model, Conveyor conveyor, Sum[] before, LinearCell cell) {
    for (int type = 0; type < before.length; type++) {
      Sum both = before[type].copy();
      conveyor.type(type).forbiddenNext().stream().forEach(next -> both.plus(1, cell.type()[next]));
      model.limit(both, 1);
    }
  }

  private static Sum weighted(Sum[] choices, long[] weights) {
    Sum sum = new Sum();
    IntStream.range(0, weights.length)
        .forEach(choice -> sum.plus(weights[choice], choices[choice]));
    return sum;
  }
}
