package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.Effort;
import takt.solver.mixedmodel.data.Deviation;
import takt.spec.sequence.Mix;

/**
 * Lists the count vectors of a prefix whose gaps lie within a radius, by the method of Fincke and
 * Pohst. Floating point only prunes, with a margin: the squares along some orthogonal directions
 * never exceed the whole.
 */
public final class NearVectors {
  /** Takes a vector within the radius, and returns the squared radius from there on. */
  @FunctionalInterface
  interface Visitor {
    double visit(int[] counts, long size);
  }

  private static final double DEPENDENT = 1e-9;
  private static final double MARGIN = 1e-3;

  private final Deviation deviation;
  private final Mix mix;
  private final int last;

  /** For each direction, how far a unit of each model in place of the last one goes along it. */
  private final double[][] along;

  private final int[] demandBelow;
  private final int[] counts;
  private final double[] surplus;
  private final long[] gaps;
  private double margin;
  private double squaredRadius;
  private double reach;
  private int length;

  NearVectors(Deviation deviation) {
    this.deviation = deviation;
    mix = deviation.mix();
    last = mix.models() - 1;
    along = new double[last][last];
    counts = new int[last + 1];
    surplus = new double[last];
    gaps = new long[deviation.components()];
    demandBelow = new int[last + 1];
    Arrays.setAll(
        demandBelow,
        model -> model == 0 ? mix.demand(last) : demandBelow[model - 1] + mix.demand(model - 1));
    orthogonalise();
  }

  /** Whether the set-up is quick; it is cubic in the models. */
  public static boolean takes(Deviation deviation) {
    return Math.pow(deviation.mix().models(), 2) * deviation.components() < 1e8;
  }

  /** False if the effort ran out first. */
  boolean visit(int prefixLength, double squares, Visitor visitor, Effort effort) {
    length = prefixLength;
    setRadius(squares);
    return choose(last - 1, length, 0, visitor, effort);
  }

  private void setRadius(double squares) {
    squaredRadius = squares;
    reach = Math.pow(Math.sqrt(squares) + margin, 2);
  }

  private void orthogonalise() {
    double[][] rest = new double[last][gaps.length];
    for (int i = 0; i < last; i++) {
      int model = i;
      Arrays.setAll(rest[i], j -> (double) (deviation.step(model, j) - deviation.step(last, j)));
      margin = Math.max(margin, MARGIN * Math.sqrt(dot(rest[i], rest[i])));
    }
    for (int i = 0; i < last; i++) {
      double norm = Math.sqrt(dot(rest[i], rest[i]));
      along[i][i] = norm * MARGIN > margin * DEPENDENT ? norm : 0;
      for (int later = i + 1; later < last && along[i][i] > 0; later++) {
        along[i][later] = dot(rest[i], rest[later]) / norm;
        for (int j = 0; j < gaps.length; j++) {
          rest[later][j] -= along[i][later] * rest[i][j] / norm;
        }
      }
    }
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(j -> one[j] * other[j]).sum();
  }

  private boolean choose(int model, int open, double squares, Visitor visitor, Effort effort) {
    effort.spend(2);
    if (model < 0) {
      finish(open, visitor, effort);
      return !effort.exhausted();
    }
    double offset = 0;
    for (int later = model + 1; later < last; later++) {
      offset += along[model][later] * surplus[later];
    }
    double share = (double) length * mix.demand(model) / mix.units();
    double least = Math.max(0, open - demandBelow[model]);
    double most = Math.min(open, mix.demand(model));
    if (along[model][model] > 0) {
      double room = Math.sqrt(Math.max(0, reach - squares));
      least = Math.max(least, Math.ceil(share - (offset + room) / along[model][model]));
      most = Math.min(most, Math.floor(share - (offset - room) / along[model][model]));
    }
    for (int count = (int) least; count <= most; count++) {
      counts[model] = count;
      surplus[model] = count - share;
      double part = offset + along[model][model] * surplus[model];
      if (!choose(model - 1, open - count, squares + part * part, visitor, effort)) {
        return false;
      }
    }
    return !effort.exhausted();
  }

  private void finish(int open, Visitor visitor, Effort effort) {
    counts[last] = open;
    Arrays.fill(gaps, 0);
    for (int model = 0; model <= last; model++) {
      deviation.add(gaps, model, counts[model]);
    }
    effort.spend((long) counts.length * gaps.length / 8);
    double squares = 0;
    for (long gap : gaps) {
      squares += (double) gap * gap;
    }
    if (squares <= squaredRadius * (1 + 1e-12)) {
      setRadius(visitor.visit(counts, deviation.size(gaps)));
    }
  }
}
