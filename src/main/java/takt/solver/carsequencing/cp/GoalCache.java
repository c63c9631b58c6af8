package takt.solver.carsequencing.cp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import takt.solver.carsequencing.data.Goal;
import takt.spec.carsequencing.RatioRule;

/**
 * What searches carry over, for the last few goals of one instance. Goals share an entry if they
 * differ only in a budget above zero. Safe for many threads.
 */
final class GoalCache<T> {
  static final int ENTRIES = 8;

  private record Key(List<RatioRule> rules, int length, boolean hard) {}

  /** The one that was used longest ago comes first. */
  private final Map<Key, T> entries = new LinkedHashMap<>(ENTRIES, 1, true);

  synchronized T of(Goal goal, Supplier<T> create) {
    Key key = new Key(goal.carTypes().rules(), goal.length(), goal.hard());
    if (entries.size() == ENTRIES && !entries.containsKey(key)) {
      entries.remove(entries.keySet().iterator().next());
    }
    return entries.computeIfAbsent(key, unseen -> create.get());
  }
}
