package takt.certificate;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;

/**
 * Bounds the overload of a paced line. A job's carry is how far it runs into the next cycle. The
 * next unit at that station, and the same unit at the next station, start no earlier than that.
 * Taking a block of stations by itself only drops constraints, so the overloads of blocks add up.
 */
final class PacedBlocks {
  private static final long MOST_ENTRIES = 1 << 24;

  private final MmspwInstance line;
  private final Mix mix;
  private final int[][] times;
  private final long scale;
  private final Allowance allowance;

  /** By station: the largest carry, if every job starts as early as it can. */
  private final int[] slack;

  private PacedBlocks(MmspwInstance line, int scale, Allowance allowance) {
    this.line = line;
    this.scale = scale;
    this.allowance = allowance;
    mix = line.mix();
    times = line.times().table();
    slack = new int[line.stations().size()];
    for (int station = 0; station < slack.length; station++) {
      int at = station;
      long beyond =
          mix.built().mapToLong(model -> times[model][at]).max().orElseThrow() - line.cycle();
      // From unit to unit, a carry grows by at most what the longest job exceeds the cycle by.
      long unstopped =
          (station == 0 ? 0 : slack[station - 1]) + (beyond > 0 ? beyond * mix.units() : beyond);
      int window = line.stations().get(station).window();
      slack[station] = (int) Math.max(0, Math.min(window - line.cycle(), unstopped));
    }
  }

  /** Other units only add constraints to a unit's own, so the units by themselves are a bound. */
  static long leastOverload(MmspwInstance line, Evidence.Overload evidence, Allowance allowance) {
    Rejection.unless(evidence.scale() > 0, "the scale is not above zero.");
    long byUnits = 0;
    for (int model : line.mix().built().toArray()) {
      allowance.spend(100L * line.stations().size() * line.stations().size());
      byUnits += line.mix().demand(model) * line.checker().overloadOfPrefix(new int[] {model});
    }
    return Math.max(
        byUnits, new PacedBlocks(line, evidence.scale(), allowance).sum(evidence.blocks()));
  }

  /** The blocks are in line order. A station in none of them counts by its load. */
  private long sum(List<Evidence.Block> blocks) {
    List<String> ids = line.times().stations().ids();
    long total = 0;
    int end = 0;
    for (Evidence.Block block : blocks) {
      int first = block.stations().isEmpty() ? -1 : ids.indexOf(block.stations().get(0));
      int next = first + block.stations().size();
      Rejection.unless(
          first >= end && next <= ids.size() && ids.subList(first, next).equals(block.stations()),
          "the blocks are not consecutive stations in line order.");
      long own = Math.max(byLoad(first, next), new Tables(first, next).least(block.prices()));
      total = Math.addExact(total, Math.addExact(byLoad(end, first), own));
      end = next;
    }
    return Math.addExact(total, byLoad(end, ids.size()));
  }

  /** A station works for at most a cycle per unit and the carry of the last. */
  private long byLoad(int first, int end) {
    long total = 0;
    for (int station = first; station < end; station++) {
      int at = station;
      long load = mix.built().mapToLong(model -> (long) mix.demand(model) * times[model][at]).sum();
      long excess = load - (long) mix.units() * line.cycle() - slack[station];
      total += line.stations().get(station).processors() * Math.max(0, excess);
    }
    return total;
  }

  /**
   * The shortest path through the units of one block, from the last unit back. A table holds the
   * least cost of the units to come for each vector of the stations' starts, and an entry's number
   * has those starts as its digits.
   */
  private final class Tables {
    private final int first;
    private final int end;
    private final int[] stride = new int[slack.length];
    private final int size;

    Tables(int first, int end) {
      this.first = first;
      this.end = end;
      long entries = 1;
      for (int station = end - 1; station >= first; station--) {
        stride[station] = (int) entries;
        entries *= starts(station);
        Allowance.requireAtMost(MOST_ENTRIES / 8, entries, "table entries");
      }
      size = (int) entries;
    }

    /**
     * With prices, any model may come at any position that is not frozen, and earns its price. A
     * real order earns exactly the price of the demands, which is added back. Without prices there
     * is a table for each count of the units so far, within the quota.
     */
    long least(Map<String, Integer> prices) {
      boolean counts = prices.isEmpty();
      long[] price = new long[mix.models()];
      Arrays.setAll(price, model -> prices.getOrDefault(mix.id(model), 0));
      Map<IntBuffer, long[]> tables = Map.of(IntBuffer.wrap(mix.demands()), new long[size]);
      for (int position = mix.units() - 1; position >= 0; position--) {
        Map<IntBuffer, long[]> earlier = new HashMap<>();
        for (Map.Entry<IntBuffer, long[]> after : tables.entrySet()) {
          for (int model : mix.built().toArray()) {
            allowance.spend(50L + 4L * price.length);
            int[] before = after.getKey().array().clone();
            before[model] -= counts ? 1 : 0;
            if (mix.allows(position, model) && (!counts || keepsQuota(before, position))) {
              long[] table = before(after.getValue(), model, price[model]);
              earlier.merge(IntBuffer.wrap(before), table, Tables::lower);
            }
          }
          long entries = earlier.size() * (16L + size + price.length);
          Allowance.requireAtMost(MOST_ENTRIES, entries, "table entries");
        }
        tables = earlier;
      }
      Rejection.unless(!tables.isEmpty(), "no order keeps the frozen start and the quota.");
      long earned = mix.built().mapToLong(model -> mix.demand(model) * price[model]).sum();
      return Verifier.ceilDiv(Math.addExact(tables.values().iterator().next()[0], earned), scale);
    }

    private boolean keepsQuota(int[] counts, int length) {
      return IntStream.range(0, counts.length)
          .allMatch(
              model ->
                  counts[model] >= mix.least(model, length)
                      && counts[model] <= mix.most(model, length));
    }

    private int starts(int station) {
      return 1 + Math.max(slack[station], station == first ? 0 : slack[station - 1]);
    }

    private long[] before(long[] after, int model, long price) {
      long[] table = after;
      for (int station = end - 1; station >= first; station--) {
        table = beforeJob(table, station, times[model][station]);
      }
      for (int entry = 0; entry < size; entry++) {
        table[entry] = Math.subtractExact(table[entry], price);
      }
      return table;
    }

    /**
     * A job may be stopped with any carry up to the slack, and what is left of it is overload. The
     * carry becomes this station's start, and the next station's if that one is earlier.
     */
    private long[] beforeJob(long[] after, int station, int time) {
      allowance.spend(2L * size);
      long worth = scale * line.stations().get(station).processors();
      int step = stride[station];
      int starts = starts(station);
      boolean last = station == end - 1;
      long[] table = new long[size];
      // By the carry that the job would have if it went on: the least cost of stopping by then.
      long[] stopping = new long[slack[station] + 1];
      for (int base = 0; base < size; base += step * starts) {
        for (int entry = base; entry < base + step; entry++) {
          int nextStart = last ? 0 : (entry - base) / stride[station + 1];
          for (int carry = 0; carry < stopping.length; carry++) {
            int delay = last ? 0 : Math.max(0, carry - nextStart) * stride[station + 1];
            long here = after[entry + carry * step + delay];
            stopping[carry] =
                carry == 0 ? here : Math.min(here, Math.addExact(stopping[carry - 1], worth));
          }
          for (int start = 0; start < starts; start++) {
            long over = Math.max(0, (long) start + time - line.cycle());
            int carry = (int) Math.min(over, slack[station]);
            table[entry + start * step] =
                Math.addExact(stopping[carry], Math.multiplyExact(worth, over - carry));
          }
        }
      }
      return table;
    }

    private static long[] lower(long[] table, long[] other) {
      Arrays.setAll(table, entry -> Math.min(table[entry], other[entry]));
      return table;
    }
  }
}
