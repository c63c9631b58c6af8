package takt.solver.mixedmodel.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import takt.search.ColumnGeneration;
import takt.search.Effort;
import takt.solver.mixedmodel.data.PacedLine;

/**
 * A block's tables with the demands priced out: any model may come at any position, and earns its
 * price. A real order earns exactly the price of its demand, so adding that back bounds its
 * overload whatever the prices are. Column generation looks for the best ones. A frozen position
 * takes its own model alone, as it does in every real order.
 */
public final class BlockPrices {
  /** Prices are whole multiples of one part in this many. */
  public static final int SCALE = 256;

  /** Pricing ends when at most this much of the bound can still be gained. */
  private static final double CLOSE = 0.3;

  private final PacedLine line;
  private final StationBlock block;
  private final int[] models;
  private final int maxPrice;
  private final Effort effort;
  private final int[] prices;

  /** By position. */
  private final int[][] tables;

  BlockPrices(PacedLine line, StationBlock block, Effort effort) {
    this.line = line;
    this.block = block;
    this.effort = effort;
    models = line.mix.built().toArray();
    maxPrice = OverloadCompletionBound.MAX_COST / line.mix.units();
    prices = new int[line.mix.models()];
    tables = new int[line.mix.units() + 1][block.size];
    double[] demands = row(line.mix.demands());
    ColumnGeneration.Priced best =
        ColumnGeneration.solve(
            demands,
            List.of(new ColumnGeneration.Column(overloadOfLevelOrder(), demands)),
            pricesOfLoads(),
            this::price,
            (bound, cost) -> Math.ceil(bound) >= cost - CLOSE,
            effort);
    fill(best.duals());
  }

  int[] prices() {
    return prices;
  }

  int[][] tables() {
    return tables;
  }

  /** A row per model, and one that allows one order in all. */
  private double[] row(int[] counts) {
    return DoubleStream.concat(
            Arrays.stream(models).mapToDouble(model -> counts[model]), DoubleStream.of(-1))
        .toArray();
  }

  /** The prices at which the tables give at least LB1. */
  private double[] pricesOfLoads() {
    double[] duals = new double[models.length + 1];
    for (int k = block.first; k < block.end; k++) {
      int station = k;
      int least =
          Arrays.stream(models).map(model -> line.times[model][station]).min().orElseThrow();
      for (int i = 0;
          line.excess(k, 0, line.load(k), line.mix.units()) > 0 && i < models.length;
          i++) {
        duals[i] += (double) line.weight[k] * (line.times[models[i]][k] - least);
      }
    }
    return duals;
  }

  private double overloadOfLevelOrder() {
    int[] nothing = new int[block.size];
    StationBlock.Way way = new StationBlock.Way(0, 0);
    double total = 0;
    for (int model : line.mix.levelOrder()) {
      way = block.bestWay(way.entry(), block.first, model, nothing);
      total += way.cost();
    }
    return total / SCALE;
  }

  private void fill(double[] duals) {
    for (int i = 0; i < models.length; i++) {
      prices[models[i]] = (int) Math.max(0, Math.min(maxPrice, Math.round(duals[i] * SCALE)));
    }
    for (int position = line.mix.units() - 1; position >= 0; position--) {
      Arrays.fill(tables[position], Integer.MAX_VALUE);
      for (int model : models) {
        if (line.mix.allows(position, model)) {
          block.lower(tables[position], model, -prices[model], tables[position + 1]);
        }
      }
    }
    effort.spend((long) tables.length * models.length * block.size * (block.end - block.first) / 5);
  }

  private ColumnGeneration.Priced price(double[] duals) {
    fill(duals);
    int[] counts = cheapestCounts();
    double[] used = new double[duals.length];
    Arrays.setAll(
        used, i -> (double) (i < models.length ? prices[models[i]] : -tables[0][0]) / SCALE);
    return new ColumnGeneration.Priced(
        List.of(new ColumnGeneration.Column(valueFor(counts), row(counts))),
        valueFor(line.mix.demands()),
        used);
  }

  private double valueFor(int[] counts) {
    long earned =
        Arrays.stream(models).mapToLong(model -> (long) counts[model] * prices[model]).sum();
    return (double) (tables[0][0] + earned) / SCALE;
  }

  private int[] cheapestCounts() {
    int[] counts = new int[prices.length];
    int entry = 0;
    for (int position = 0; position < line.mix.units(); position++) {
      for (int model : models) {
        StationBlock.Way way = block.bestWay(entry, block.first, model, tables[position + 1]);
        if (line.mix.allows(position, model)
            && way.cost() - prices[model] == tables[position][entry]) {
          counts[model]++;
          entry = way.entry();
          break;
        }
      }
    }
    return counts;
  }
}
