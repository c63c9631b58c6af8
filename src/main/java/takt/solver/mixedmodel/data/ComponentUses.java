package takt.solver.mixedmodel.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import takt.solver.sequence.data.SequenceFragment;

/**
 * How much of each component each prefix of a fragment may use, and at what cost. The engines'
 * models price only the totals that units can add up to, which are few where the usages are large.
 */
public final class ComponentUses {
  private static final long MAX_VALUES = 400_000;

  /** A total and one more usage must fit an int. */
  private static final long MAX_USE = 2_000_000_000;

  /** CP-SAT compares objectives as doubles, which hold whole numbers exactly only below 2^53. */
  private static final double MAX_COST = 1e15;

  /** A component's use in the open positions of a prefix; the others use a fixed amount. */
  public record Prefix(int position, int component, long fixed, int current) {}

  /** The values that such a use may take, rising. The current one is among them. */
  public record Use(Prefix prefix, int[] values) {
    public int least() {
      return values[0];
    }

    public int most() {
      return values[values.length - 1];
    }
  }

  private final Deviation deviation;
  private final SequenceFragment fragment;

  /** The cost of the prefixes that the open positions cannot change. */
  public final long settled;

  /** The most that the others may cost together, and so the most that any one term may be. */
  public final long ceiling;

  public ComponentUses(Deviation deviation, SequenceFragment fragment) {
    this.deviation = deviation;
    this.fragment = fragment;
    long[] costs = deviation.costs(fragment.order());
    long total = Arrays.stream(costs).sum();
    settled = total - Arrays.stream(costs, fragment.from() + 1, fragment.to() + 1).sum();
    ceiling = fragment.ceiling(total) - settled;
  }

  public List<Use> all() {
    return uses(Long.MAX_VALUE);
  }

  public Optional<String> tooLarge() {
    if (IntStream.range(0, deviation.components())
        .anyMatch(each -> deviation.total(each) > MAX_USE)) {
      return Optional.of("it uses more than %d of a component".formatted(MAX_USE));
    }
    List<Use> uses = uses(MAX_VALUES);
    if (uses.stream().mapToLong(use -> use.values().length).sum() > MAX_VALUES) {
      return Optional.of("its model would price more than %d values".formatted(MAX_VALUES));
    }
    return uses.stream().mapToDouble(use -> (double) costs(use).max().orElseThrow()).sum()
            > MAX_COST
        ? Optional.of("its deviations are too large for an engine to add up exactly")
        : Optional.empty();
  }

  /** No order of the model costs more than this. */
  public long worstCost() {
    return settled
        + Math.min(ceiling, all().stream().mapToLong(use -> costs(use).max().orElseThrow()).sum());
  }

  public LongStream costs(Use use) {
    return Arrays.stream(use.values()).mapToLong(value -> term(use.prefix(), value));
  }

  public long term(Prefix prefix, int value) {
    return deviation.term(
        deviation.gap(prefix.component(), prefix.fixed() + value, prefix.position() + 1));
  }

  /** The list is cut short once it has more values than the limit. */
  private List<Use> uses(long limit) {
    List<Use> uses = new ArrayList<>();
    long room = limit;
    for (int component = 0; component < deviation.components() && room >= 0; component++) {
      room = addUses(component, uses, room);
    }
    return uses;
  }

  /** Returns how many more values there is room for. */
  private long addUses(int component, List<Use> uses, long limit) {
    int[] pool =
        IntStream.range(fragment.from(), fragment.to())
            .filter(fragment::isOpen)
            .map(position -> deviation.usage(fragment.modelAt(position), component))
            .sorted()
            .toArray();
    int[] usages = Arrays.stream(pool).distinct().toArray();
    int[] values = {0};
    long room = limit;
    long fixed = 0;
    int least = 0;
    int most = 0;
    int current = 0;
    int filled = 0;
    for (int position = 0; position < fragment.to() && room >= 0; position++) {
      int usage = deviation.usage(fragment.modelAt(position), component);
      if (fragment.isOpen(position)) {
        least += pool[filled++];
        most += pool[pool.length - filled];
        current += usage;
      } else {
        fixed += usage;
      }
      if (position >= fragment.from()) {
        Prefix prefix = new Prefix(position, component, fixed, current);
        values =
            sums(
                values,
                fragment.isOpen(position) ? usages : new int[] {0},
                furthestWithinCeiling(prefix, least),
                furthestWithinCeiling(prefix, most));
        uses.add(new Use(prefix, values));
        room -= values.length;
      }
    }
    return room;
  }

  /**
   * The totals from {@code least} to {@code most} that one more usage makes of the earlier ones.
   */
  private static int[] sums(int[] earlier, int[] usages, int least, int most) {
    BitSet sums = new BitSet();
    for (int total : earlier) {
      for (int usage : usages) {
        if (total + usage >= least && total + usage <= most) {
          sums.set(total + usage - least);
        }
      }
    }
    return sums.stream().map(bit -> least + bit).toArray();
  }

  private int furthestWithinCeiling(Prefix prefix, int extreme) {
    int inside = prefix.current();
    int outside = extreme + (extreme < inside ? -1 : 1);
    while (Math.abs(outside - inside) > 1) {
      int middle = inside + (outside - inside) / 2;
      if (term(prefix, middle) <= ceiling) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
