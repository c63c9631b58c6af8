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
  private final SequenceFragment opening;
  private final LinearModel model;
  private final int[] models;

  /** By position from the first open one, and by model; null where the position is fixed. */
  private final Sum[][] placed;

  private Sum[][] counts = new Sum[0][];

  private LinearOrder(LinearModel model, String prefix, SequenceFragment opening) {
    this.opening = opening;
    this.model = model;
    models = opening.openModels();
    placed = new Sum[opening.to() - opening.from()][];
    fillEachPosition(prefix);
  }

  public static LinearOrder withCounts(SequenceFragment opening) {
    LinearOrder order = new LinearOrder(new LinearModel(opening.hinted()), "", opening);
    order.countWithinDemandAndQuota();
    return order;
  }

  /** For a mix without a quota, in a model that may hold other orders under other prefixes. */
  public static LinearOrder withoutCounts(
      LinearModel model, String prefix, SequenceFragment opening) {
    LinearOrder order = new LinearOrder(model, prefix, opening);
    order.meetDemand();
    return order;
  }

  public SequenceFragment opening() {
    return opening;
  }

  public LinearModel model() {
    return model;
  }

  /** 1 if an open position holds a model; a new sum. */
  public Sum placed(int position, int number) {
    return placed[position - opening.from()][number].copy();
  }

  /** An amount of whichever model is at a position. */
  public Sum amountAt(int position, IntToLongFunction amount) {
    if (!opening.isOpen(position)) {
      return Sum.constant(amount.applyAsLong(opening.modelAt(position)));
    }
    return weighted(placed[position - opening.from()], amount);
  }

  /** The total of an amount over the open positions up to and including one; needs counts. */
  public Sum openTotal(int position, IntToLongFunction amount) {
    return weighted(counts[position - opening.from()], amount);
  }

  public Formulation<int[]> formulation() {
    return new Formulation<>(
        model,
        values -> opening.filled(at -> (int) amountAt(at, number -> number).valueAt(values)));
  }

  private Sum weighted(Sum[] byModel, IntToLongFunction amount) {
    Sum total = new Sum();
    Arrays.stream(models)
        .forEach(number -> total.plus(amount.applyAsLong(number), byModel[number]));
    return total;
  }

  private void meetDemand() {
    int[] pool = opening.pool();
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
    for (int position = opening.from(); position < opening.to(); position++) {
      if (opening.isOpen(position)) {
        placed[position - opening.from()] =
            model.oneOf(
                prefix + "at_" + (position + 1),
                opening.mix().models(),
                opening.candidates(position, models),
                opening.modelAt(position));
      }
    }
  }

  private void countWithinDemandAndQuota() {
    counts = new Sum[placed.length][opening.mix().models()];
    for (int number : models) {
      opening.ranges(
          number,
          (position, least, most) -> {
            int at = position - opening.from();
            Sum count = at == 0 ? new Sum() : counts[at - 1][number].copy();
            if (opening.isOpen(position)) {
              count.plus(1, placed[at][number]);
            }
            String name = "count_%d_%d".formatted(position + 1, number + 1);
            counts[at][number] = Sum.of(model.define(name, least, most, count));
            model.markImplied(model.variables().size() - 1);
          });
    }
  }
}
