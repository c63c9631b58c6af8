package takt.solver.mixedmodel.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import takt.certificate.Evidence;
import takt.search.Effort;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.sequence.data.CountGraph;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;

/**
 * A bound on the overload that is still to come, as a sum over blocks of stations. Where the count
 * vectors are few, each block is solved exactly for all of them; otherwise the demands are priced.
 */
public final class OverloadCompletionBound {
  /** The most table entries, times models, that one pass over a block may visit. */
  public static final long MOST_WORK = 40_000_000;

  /** The same for tables that are ready at once. */
  public static final long QUICK_WORK = 2_000_000;

  /** Tables hold ints, and the costs and prices in them must stay below this. */
  static final int MAX_COST = 500_000_000;

  private static final int MAX_COUNT_VECTORS = 100_000;

  /** A block with its tables by count vector, or by position and with prices. */
  private static final class Part {
    final StationBlock block;
    final int[][] tables;
    final int[] prices;

    /** Turns its costs into parts of {@link BlockPrices#SCALE}. */
    final int factor;

    Part(StationBlock block, int[][] tables, int[] prices, int scale) {
      this.block = block;
      this.tables = tables;
      this.prices = prices;
      factor = BlockPrices.SCALE / scale;
    }
  }

  private final PacedLine line;
  private final @Nullable CountGraph graph;
  private final Part[] parts;

  private OverloadCompletionBound(PacedLine line, @Nullable CountGraph graph, List<Part> parts) {
    this.line = line;
    this.graph = graph;
    this.parts = parts.toArray(Part[]::new);
  }

  /** The bound that has no blocks, and so is the paper's LB1: each station's load less its time. */
  public static OverloadCompletionBound byLoad(PacedLine line) {
    return new OverloadCompletionBound(line, null, List.of());
  }

  /** Whether the count vectors are few enough for a table each. */
  public static boolean hasFewCountVectors(Mix mix) {
    return CountGraph.of(mix, MAX_COUNT_VECTORS).isPresent();
  }

  /** With blocks as large as the work allows. Those that a stop leaves out keep LB1. */
  public static OverloadCompletionBound build(PacedLine line, long work, Effort effort) {
    return build(
        line, CountGraph.of(line.mix, MAX_COUNT_VECTORS).orElse(null), work, line.stations, effort);
  }

  /** With blocks that never join all stations, and with none unless the count vectors are few. */
  public static OverloadCompletionBound ofParts(PacedLine line, long work, Effort effort) {
    return CountGraph.of(line.mix, MAX_COUNT_VECTORS)
        .map(graph -> build(line, graph, work, line.stations - 1, effort))
        .orElseGet(() -> byLoad(line));
  }

  /** With blocks of up to {@code longest} stations. Without a graph the demands are priced. */
  static OverloadCompletionBound build(
      PacedLine line, @Nullable CountGraph graph, long work, int longest, Effort effort) {
    int scale = graph == null ? BlockPrices.SCALE : 1;
    long tables = graph == null ? line.mix.units() : graph.size();
    List<Part> parts = new ArrayList<>();
    // Pricing takes many passes, which light stations are not worth.
    boolean[] apart = graph == null ? line.lightStations() : new boolean[line.stations];
    int[] ends = partition(line, apart, longest, (double) work / tables / line.mix.built().count());
    for (int first = 0; first < line.stations && !effort.exhausted(); first = ends[first]) {
      if (StationBlock.size(line, first, ends[first]) * tables * line.mix.built().count() <= work
          && worstCost(line, first, ends[first]) * scale < MAX_COST) {
        StationBlock block = new StationBlock(line, first, ends[first], scale);
        parts.add(
            graph == null ? priced(line, block, effort) : counted(line, block, graph, effort));
      }
    }
    return new OverloadCompletionBound(line, graph, parts);
  }

  /** For each first station of a block, its end. The busiest neighbours are joined first. */
  private static int[] partition(PacedLine line, boolean[] apart, int longest, double mostEntries) {
    int[] ends = IntStream.rangeClosed(1, line.stations).toArray();
    int[] firsts = IntStream.range(0, line.stations).toArray();
    IntStream.range(0, line.stations)
        .filter(k -> line.feeds[k] && !apart[k] && !apart[k + 1])
        .boxed()
        .sorted(Comparator.comparingLong(k -> -Math.min(line.load(k), line.load(k + 1))))
        .forEachOrdered(
            k -> {
              int first = firsts[k];
              int end = ends[k + 1];
              if (end - first <= longest && StationBlock.size(line, first, end) <= mostEntries) {
                ends[first] = end;
                firsts[end - 1] = first;
              }
            });
    return ends;
  }

  private static double worstCost(PacedLine line, int first, int end) {
    double worst = 0;
    for (int k = first; k < end; k++) {

      worst += line.weight[k] * (line.latestStart(k) + Math.max(0.0, line.longest(k) - line.cycle));
    }
    return worst * (line.mix.units() + 1);
  }

  private static Part priced(PacedLine line, StationBlock block, Effort effort) {
    BlockPrices prices = new BlockPrices(line, block, effort);
    return new Part(block, prices.tables(), prices.prices(), BlockPrices.SCALE);
  }

  private static Part counted(PacedLine line, StationBlock block, CountGraph graph, Effort effort) {
    int[][] tables = new int[graph.size()][block.size];
    for (int node = tables.length - 2; node >= 0; node--) {
      Arrays.fill(tables[node], Integer.MAX_VALUE);
      for (int model = 0; model < line.mix.models(); model++) {
        if (graph.next(node, model) >= 0) {
          block.lower(tables[node], model, 0, tables[graph.next(node, model)]);
          effort.spend((long) block.size * (block.end - block.first) / 5);
        }
      }
    }
    return new Part(block, tables, new int[line.mix.models()], 1);
  }

  /** The number of the table after one more unit; that of the empty prefix is 0. */
  public int next(int table, int model) {
    return graph == null ? table + 1 : graph.next(table, model);
  }

  /** The bound for the whole day. */
  public long bound() {
    UnitsLeft rest = new UnitsLeft();
    rest.set(0, line.mix::demand);
    return (rest.scaledBound(new int[line.stations]) + BlockPrices.SCALE - 1) / BlockPrices.SCALE;
  }

  /** Its blocks and their prices, for a certificate. */
  public Evidence evidence(MmspwInstance instance) {
    List<Evidence.Block> blocks = new ArrayList<>();
    for (Part part : parts) {
      Map<String, Integer> prices = new LinkedHashMap<>();
      if (graph == null) {
        line.mix.built().forEach(model -> prices.put(line.mix.id(model), part.prices[model]));
      }
      List<String> stations =
          Arrays.stream(line.number, part.block.first, part.block.end)
              .mapToObj(instance.times().stations()::id)
              .toList();
      blocks.add(new Evidence.Block(stations, prices));
    }
    return new Evidence.Overload(graph == null ? BlockPrices.SCALE : 1, blocks);
  }

  /** The units that are left. One thread sets it, and then asks about many carries. */
  public final class UnitsLeft {
    private final long[] loads = new long[line.stations];
    private final long[] earnings = new long[parts.length];
    private final long[] excess = new long[line.stations];
    private int units;
    private int table;

    public void set(int newTable, IntUnaryOperator left) {
      units = 0;
      Arrays.fill(loads, 0);
      Arrays.fill(earnings, 0);
      for (int model = 0; model < line.times.length; model++) {
        add(model, left.applyAsInt(model), newTable);
      }
    }

    /** Adds units of a model, or takes them away, and names the table for what is then left. */
    public void add(int model, int count, int newTable) {
      table = newTable;
      units += count;
      int[] times = line.times[model];
      for (int k = 0; k < loads.length; k++) {
        loads[k] += (long) count * times[k];
      }
      for (int part = 0; part < earnings.length; part++) {
        earnings[part] += (long) count * parts[part].prices[model];
      }
    }

    /** A station's work from a start on, less its time; negative if it has time to spare. */
    public long surplus(int station, int start) {
      return start + loads[station] - (long) units * line.cycle - line.slack[station];
    }

    /** The bound from these carries on, in parts of {@link BlockPrices#SCALE}. */
    public long scaledBound(int[] carries) {
      long total = 0;
      for (int k = 0; k < loads.length; k++) {
        excess[k] = BlockPrices.SCALE * line.excess(k, carries[k], loads[k], units);
        total += excess[k];
      }
      for (int index = 0; index < earnings.length; index++) {
        Part part = parts[index];
        long gain = (part.tables[table][part.block.entry(carries)] + earnings[index]) * part.factor;
        for (int k = part.block.first; k < part.block.end; k++) {
          gain -= excess[k];
        }
        total += Math.max(0, gain);
      }
      return total;
    }
  }
}
