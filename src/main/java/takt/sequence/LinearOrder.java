package takt.sequence;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.engine.Formulation;

/**
 * The positional part of a linear model: a binary per open position and model, and running counts.
 */
public final class LinearOrder {
  private final Opening opening;
  private final LinearModel model;
  private final int[] models;

  /** By position from the first open one, and by model; null where the position is fixed. */
  private final Sum[][] placed;

  private final Sum[][] counts;

  public LinearOrder(Opening opening) {
    this.opening = opening;
    model = new LinearModel(opening.hinted());
    models = opening.openModels();
    placed = new Sum[opening.to() - opening.from()][];
    counts = new Sum[placed.length][opening.mix().models()];
    fillEachPosition();
    countWithinDemandAndQuota();
  }

  public Opening opening() {
    return opening;
  }

  public LinearModel model() {
    return model;
  }

  /** An amount of whichever model is at a position. */
  public Sum amountAt(int position, IntToLongFunction amount) {
    if (!opening.isOpen(position)) {
      return Sum.constant(amount.applyAsLong(opening.modelAt(position)));
    }
    return weighted(placed[position - opening.from()], amount);
  }

  /** The total of an amount over the open positions up to and including one. */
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

  private void fillEachPosition() {
    for (int position = opening.from(); position < opening.to(); position++) {
      if (opening.isOpen(position)) {
        placed[position - opening.from()] =
            model.oneOf(
                "at_" + (position + 1), opening.mix().models(), models, opening.modelAt(position));
      }
    }
  }

  private void countWithinDemandAndQuota() {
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
