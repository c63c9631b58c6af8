package takt.solver.flowshop.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;

/**
 * The shop that a search works on, and the way between its orders and those of the day.
 *
 * <p>Without a quota it is the shop after the frozen start. All that the frozen units leave behind
 * is their head, which is the tail of the reversed line, so either direction is exact. A quota
 * counts from the first unit of the day, so there the frozen start stays in the mix, and the search
 * must go forwards.
 */
public final class SearchedShop {
  public final Shop shop;
  private final boolean backwards;

  /** The units of the day that come before those of the shop. */
  private final int[] before;

  /** It may go backwards only if the instance is {@link #reversible}. */
  public SearchedShop(FlowShopInstance instance, boolean backwards) {
    this.backwards = backwards;
    Mix mix = instance.mix();
    Shop forwards = mix.hasQuota() ? new Shop(instance) : new Shop(instance).afterFrozen();
    shop = backwards ? forwards.reversed() : forwards;
    before = Arrays.copyOf(mix.frozenOrder(), mix.units() - shop.mix.units());
  }

  /** Whether a search may start from the end of the day. */
  public static boolean reversible(FlowShopInstance instance) {
    return !instance.mix().hasQuota() || instance.mix().frozenCount() == 0;
  }

  /** The day's order for an order of the shop. */
  public int[] toDay(int[] order) {
    return IntStream.concat(
            Arrays.stream(before), Arrays.stream(backwards ? Mix.reversed(order) : order))
        .toArray();
  }

  /** The shop's order for an order of the day. */
  public int[] fromDay(int[] day) {
    int[] order = Arrays.copyOfRange(day, before.length, day.length);
    return backwards ? Mix.reversed(order) : order;
  }
}
