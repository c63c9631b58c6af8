package takt.solver.balancing.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import takt.certificate.Allowance;
import takt.certificate.Evidence;
import takt.certificate.Evidence.Step;
import takt.certificate.RefutedSearch;
import takt.core.SearchStatus;

/**
 * Lists the states of a refuted search, depth first. It asks the verifier which states each one
 * needs, and chooses only how each is refuted. So it owes nothing to the search that found the
 * bound, and is a second proof of it. What it has refuted is kept from run to run.
 */
final class StateSearch {
  /** The states must fit a file that can be read again. */
  private static final long MOST_FILE_BYTES = 28L << 20;

  private static final long FIRST_STEPS = 1 << 16;

  /** Where stations are filled; from both ends, at the one that has fewer loads. */
  enum Ends {
    BOTH,
    FRONT,
    BACK
  }

  /** A refuted state, and those on which its refutation rests. */
  private static final class Refuted {
    final BitSet open;
    final int stations;
    final Step by;
    final List<Refuted> needs;

    Refuted(BitSet open, int stations, Step by, List<Refuted> needs) {
      this.open = open;
      this.stations = stations;
      this.by = by;
      this.needs = needs;
    }
  }

  /** What the loads at one end leave open. */
  private record Branch(Step by, List<BitSet> rests) {}

  private final RefutedSearch rules;
  private final int[] time;
  private final long mostStates;
  private final long bytesPerState;
  private final long memory;
  private final Map<BitSet, Refuted> refuted = new HashMap<>();
  private final int[] stationOf;
  private long states;
  private long links;
  private long pending;
  private boolean full;

  private Ends ends = Ends.BOTH;
  private Step lastEnd = Step.FRONT;
  private Allowance allowance = new Allowance(0, () -> true);

  StateSearch(RefutedSearch rules, int[] time, long memory) {
    this.rules = rules;
    this.time = time;
    this.memory = memory / 3;
    mostStates = Math.min(Evidence.States.MOST, MOST_FILE_BYTES / (time.length / 4 + 5));
    bytesPerState = 160L + time.length / 8;
    stationOf = new int[time.length];
  }

  SearchStatus run(BitSet all, Ends chosen, Allowance allowed) {
    ends = chosen;
    allowance = allowed;
    pending = 0;
    try {
      return refute(all, 0, rules.stations()) == null
          ? SearchStatus.SOLVED
          : SearchStatus.INFEASIBLE;
    } catch (Allowance.Exceeded e) {
      return SearchStatus.UNKNOWN;
    }
  }

  boolean isFull() {
    return full;
  }

  int[] stationOf() {
    return stationOf.clone();
  }

  /** The states on which the refutation of these tasks rests, by falling number of stations. */
  List<Evidence.States> statesBehind(BitSet all) {
    Map<Integer, Map<Step, List<BitSet>>> sorted = new TreeMap<>(Comparator.reverseOrder());
    Deque<Refuted> waiting = new ArrayDeque<>(List.of(refuted.get(all)));
    Set<Refuted> seen = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      Refuted state = waiting.remove();
      sorted
          .computeIfAbsent(state.stations, stations -> new EnumMap<>(Step.class))
          .computeIfAbsent(state.by, by -> new ArrayList<>())
          .add(state.open);
      state.needs.stream().filter(seen::add).forEach(waiting::add);
    }
    List<Evidence.States> listed = new ArrayList<>();
    sorted.forEach(
        (stations, steps) ->
            steps.forEach((by, open) -> listed.add(new Evidence.States(stations, by, open))));
    return listed;
  }

  /** Null if the tasks fit the stations from {@code first} on; they have their stations then. */
  private @Nullable Refuted refute(BitSet open, int first, int stations) {
    Refuted known = refuted.get(open);
    if (open.isEmpty() || (known != null && known.stations >= stations)) {
      return known;
    }
    if (rules.failsWindows(open, stations, allowance)) {
      return keep(new Refuted(open, stations, Step.WINDOWS, List.of()));
    }
    Branch branch = branch(open, stations);
    boolean atBack = branch.by == Step.BACK;
    List<Refuted> needs = new ArrayList<>();
    pending += branch.rests.size();
    for (BitSet rest : leastWorkFirst(branch.rests)) {
      Refuted next = refute(rest, atBack ? first : first + 1, stations - 1);
      if (next == null) {
        open.stream()
            .filter(task -> !rest.get(task))
            .forEach(task -> stationOf[task] = atBack ? first + stations - 1 : first);
        return null;
      }
      needs.add(next);
    }
    pending -= branch.rests.size();
    return keep(new Refuted(open, stations, branch.by, List.copyOf(needs)));
  }

  private Refuted keep(Refuted state) {
    refuted.put(state.open, state);
    links += state.needs.size();
    full = ++states > mostStates || states * bytesPerState + 8 * links > memory;
    if (full) {
      throw tooMany();
    }
    return state;
  }

  /** One end may have billions of loads where the other has few, so the two take turns. */
  private Branch branch(BitSet open, int stations) {
    if (ends != Ends.BOTH) {
      Step end = ends == Ends.BACK ? Step.BACK : Step.FRONT;
      return loads(open, stations, end, Long.MAX_VALUE, Long.MAX_VALUE)
          .orElseThrow(StateSearch::tooMany);
    }
    for (long steps = FIRST_STEPS; ; steps *= 2) {
      Optional<Branch> found = loads(open, stations, lastEnd, steps, Long.MAX_VALUE);
      if (found.isPresent()) {
        long size = unknown(found.get(), stations);
        Branch best =
            size <= 1
                ? found.get()
                : loads(open, stations, other(lastEnd), 2 * steps + 2000 * size, size - 1)
                    .orElse(found.get());
        lastEnd = best.by;
        return best;
      }
      lastEnd = other(lastEnd);
    }
  }

  /** Nothing if that takes more steps, or if more of the states are not yet refuted. */
  private Optional<Branch> loads(BitSet open, int stations, Step end, long steps, long most) {
    Allowance part = allowance.part(steps);
    List<BitSet> rests = new ArrayList<>();
    long[] unknown = {0};
    try {
      rules.expand(
          open,
          stations,
          end == Step.BACK,
          part,
          rest -> {
            rests.add(rest);
            unknown[0] += isKnown(rest, stations - 1) ? 0 : 1;
            if (unknown[0] > most || (pending + rests.size()) * bytesPerState > memory) {
              throw tooMany();
            }
          });
      return Optional.of(new Branch(end, rests));
    } catch (Allowance.Exceeded e) {
      return Optional.empty();
    } finally {
      allowance.spend(part.spent());
    }
  }

  private long unknown(Branch branch, int stations) {
    return branch.rests.stream().filter(rest -> !isKnown(rest, stations - 1)).count();
  }

  private boolean isKnown(BitSet open, int stations) {
    Refuted known = refuted.get(open);
    return known != null && known.stations >= stations;
  }

  private List<BitSet> leastWorkFirst(List<BitSet> rests) {
    allowance.spend((long) rests.size() * time.length);
    return rests.stream()
        .map(rest -> Map.entry(rest.stream().map(task -> time[task]).sum(), rest))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Allowance.Exceeded tooMany() {
    return new Allowance.Exceeded("too many states");
  }

  private static Step other(Step end) {
    return end == Step.FRONT ? Step.BACK : Step.FRONT;
  }
}
