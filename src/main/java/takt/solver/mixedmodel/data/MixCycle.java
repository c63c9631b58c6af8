package takt.solver.mixedmodel.data;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Mix;

/**
 * The shortest repeating part of a mix, with the larger demands first. By Theorem 1 of Bautista,
 * Companys and Corominas, repeating an optimal order of it is optimal. That is dominance, and does
 * not survive a frozen start: there the cycle is the whole day.
 */
public final class MixCycle {
  public final Deviation deviation;
  private final Deviation whole;
  private final int[] models;
  private final int repeats;

  /** If not {@code shortest}, the cycle is the whole day. */
  public MixCycle(Deviation whole, boolean shortest) {
    this.whole = whole;
    Mix mix = whole.mix();
    models =
        mix.built()
            .boxed()
            .sorted(Comparator.comparingInt(model -> -mix.demand(model)))
            .mapToInt(Integer::intValue)
            .toArray();
    repeats =
        shortest && mix.frozenCount() == 0
            ? mix.built()
                .mapToObj(model -> BigInteger.valueOf(mix.demand(model)))
                .reduce(BigInteger::gcd)
                .orElseThrow()
                .intValue()
            : 1;
    int[] rank = new int[mix.models()];
    IntStream.range(0, models.length).forEach(at -> rank[models[at]] = at);
    deviation =
        new Deviation(
            LevelInstance.ofOutput(
                Mix.of(Arrays.stream(models).map(model -> mix.demand(model) / repeats).toArray())
                    .startingWith(
                        Arrays.stream(mix.frozenOrder()).map(model -> rank[model]).toArray()),
                whole.measure()));
  }

  /** The whole day's order for an order of the cycle. */
  public int[] day(int[] order) {
    return IntStream.range(0, order.length * repeats)
        .map(at -> models[order[at % order.length]])
        .toArray();
  }

  /** The day's score is this rising function of the cycle's. */
  public long dayScore(long score) {
    int[] sample = deviation.mix().levelOrder();
    return whole.score(day(sample)) + (score - deviation.score(sample)) * repeats * repeats;
  }
}
