package takt.solver.sequence.mip;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;
import takt.solver.sequence.data.SequenceFragment;

/**
 * The positional part of a linear model: a binary per open position and model, and running counts.
 */
public final class LinearOrder {
  private final SequenceFragment fragment;
  private final LinearModel model;
  private final int[] models;

  /** By position from the first open one, and by model; null where the position is fixed. */
  private final Sum[][] placed;

  private Sum[][] counts = new Sum[0][];

  private LinearOrder(LinearModel model, String prefix, SequenceFragment fragment) {
    this.fragment = fragment;
    this.model = model;
    models = fragment.openModels();
    placed = new Sum[fragment.to() - fragment.from()][];
    fillEachPosition(prefix);
  }

  public static LinearOrder withCounts(SequenceFragment fragment) {
    LinearOrder order = new LinearOrder(new LinearModel(fragment.hinted()), "", fragment);
    order.countWithinDemandAndQuota();
    return order;
  }

  /** For a mix without a quota, in a model that may hold other orders under other prefixes. */
  public static LinearOrder withoutCounts(
      LinearModel model, String prefix, SequenceFragment fragment) {
    LinearOrder order = new LinearOrder(model, prefix, fragment);
    order.meetDemand();
    return order;
  }

  public SequenceFragment fragment() {
    return fragment;
  }

  public LinearModel model() {
    return model;
  }

  /** 1 if an open position holds a model; a new sum. */
  public Sum placed(int position, int number) {
    return placed[position - fragment.from()][number].copy();
  }

  /** An amount of whichever model is at a position. */
  public Sum amountAt(int position, IntToLongFunction amount) {
    if (!fragment.isOpen(position)) {
      return Sum.constant(amount.applyAsLong(fragment.modelAt(position)));
    }
    return weighted(placed[position - fragment.from()], amount);
  }

  /** The total of an amount over the open positions up to and including one; needs counts. */
  public Sum openTotal(int position, IntToLongFunction amount) {
    return weighted(counts[position - fragment.from()], amount);
  }

  public Formulation<int[]> formulation() {
    return new Formulation<>(
        model,
        values -> fragment.filled(at -> (int) amountAt(at, number -> number).valueAt(values)));
  }

  private Sum weighted(Sum[] byModel, IntToLongFunction amount) {
    Sum total = new Sum();
    Arrays.stream(models)
        .forEach(number -> total.plus(amount.applyAsLong(number), byModel[number]));
    return total;
  }

  private void meetDemand() {
    int[] pool = fragment.pool();
    for (int number : models) {
      model.equal(
          Sum.total(
              Arrays.stream(placed)
                  .filter(Objects::nonNull)
                  .map(row -> row[number])
                  .toArray(Sum[]::new)),
          pool[number]);
    }
  }

  private void fillEachPosition(String prefix) {
    for (int position = fragment.from(); position < fragment.to(); position++) {
      if (fragment.isOpen(position)) {
        placed[position - fragment.from()] =
            model.oneOf(
                prefix + "at_" + (position + 1),
                fragment.mix().models(),
                fragment.candidates(position, models),
                fragment.modelAt(position));
      }
    }
  }

  private void countWithinDemandAndQuota() {
    counts = new Sum[placed.length][fragment.mix().models()];
    for (int number : models) {
      fragment.ranges(
          number,
          (position, least, most) -> {
            int at = position - fragment.from();
            Sum count = at == 0 ? new Sum() : counts[at - 1][number].copy();
            if (fragment.isOpen(position)) {
              count.plus(1, placed[at][number]);
            }
            String name = "count_%d_%d".formatted(position + 1, number + 1);
            counts[at][number] = Sum.of(model.define(name, least, most, count));
            model.markImplied(model.variables().size() - 1);
          });
    }
  }
}
