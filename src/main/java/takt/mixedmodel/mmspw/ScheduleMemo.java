package takt.mixedmodel.mmspw;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best schedule seen. On a long day one takes seconds, and a result needs it several
 * times.
 */
final class ScheduleMemo {
  private record Entry(int[] order, MmspwChecker schedule, long overload) {}

  private volatile @Nullable Entry best;

  MmspwChecker of(MmspwInstance instance, int[] order) {
    Entry known = best;
    if (known != null && Arrays.equals(known.order(), order)) {
      return known.schedule();
    }
    MmspwChecker schedule = new MmspwChecker(instance, order);
    if (known == null || schedule.overload() < known.overload()) {
      best = new Entry(order.clone(), schedule, schedule.overload());
    }
    return schedule;
  }
}
