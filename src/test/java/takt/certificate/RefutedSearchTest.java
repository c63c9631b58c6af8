package takt.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import takt.TestBench;
import takt.spec.Units;
import takt.spec.balancing.LineInstance;
import takt.spec.balancing.Rsalbp1Instance;
import takt.spec.balancing.Salbp1Instance;
import takt.spec.balancing.Task;
import takt.spec.balancing.Tasks;
import takt.spec.balancing.Tsalbp1Instance;

/**
 * The verifier's rules on random lines, against dynamic programming over all sets of tasks. A
 * forger lists every state that the verifier asks for, under random weightings and from random
 * ends.
 */
class RefutedSearchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);

  /** A line of any of the three kinds; what its kind lacks is 0. */
  private record Line(
      Tasks tasks, int cycle, int[] deviations, int protection, int[] areas, int stationArea) {
    static Line draw(Random random) {
      int count = 6 + random.nextInt(5);
      int longest = List.of(3, 12, 100, 5_000_000).get(random.nextInt(4));
      double density = 0.4 * random.nextDouble();
      List<Task> list = new ArrayList<>();
      for (int task = 0; task < count; task++) {
        List<String> after =
            list.stream().filter(other -> random.nextDouble() < density).map(Task::id).toList();
        list.add(new Task("t" + task, random.nextInt(longest + 1), after));
      }
      Collections.shuffle(list, random);
      int kind = random.nextInt(3);
      int overrun = kind == 1 ? longest / 2 : 0;
      return new Line(
          new Tasks(list, Units.WHOLE),
          longest + overrun + random.nextInt(longest),
          random.ints(count, 0, overrun + 1).toArray(),
          kind == 1 ? random.nextInt(4) : 0,
          random.ints(count, 0, kind == 2 ? 6 : 1).toArray(),
          kind == 2 ? 5 + random.nextInt(5) : 0);
    }

    LineInstance<?> instance() {
      Salbp1Instance inTime = new Salbp1Instance(tasks, cycle);
      if (stationArea > 0) {
        return new Tsalbp1Instance(inTime, areas, stationArea, Units.WHOLE);
      }
      return Arrays.stream(deviations).sum() == 0
          ? inTime
          : new Rsalbp1Instance(tasks, deviations, protection, false, cycle);
    }

    int fewestStations() {
      int[] fewest = new int[1 << tasks.count()];
      boolean[] fits = new boolean[fewest.length];
      for (int done = 1; done < fewest.length; done++) {
        fits[done] = fits(done);
        fewest[done] = 2 * tasks.count();
        for (int load = isClosed(done) ? done : 0; load > 0; load = (load - 1) & done) {
          fewest[done] =
              Math.min(fewest[done], fits[load] ? fewest[done - load] + 1 : fewest[done]);
        }
      }
      return fewest[fewest.length - 1];
    }

    private boolean isClosed(int set) {
      return members(set)
          .flatMap(task -> Arrays.stream(tasks.precedence().after()[task]))
          .allMatch(earlier -> (set >> earlier & 1) != 0);
    }

    private boolean fits(int set) {
      int overrun = -members(set).map(task -> -deviations[task]).sorted().limit(protection).sum();
      return members(set).map(task -> tasks.times()[task]).sum() + overrun <= cycle
          && members(set).map(task -> areas[task]).sum() <= stationArea;
    }

    private IntStream members(int set) {
      return IntStream.range(0, tasks.count()).filter(task -> (set >> task & 1) != 0);
    }
  }

  private static Allowance ample() {
    return new Allowance(Long.MAX_VALUE, () -> false);
  }

  private static Evidence.Stations forge(Line line, int least, Random random) {
    List<String> ids = new ArrayList<>(line.tasks.list().stream().map(Task::id).toList());
    Collections.shuffle(ids, random);
    RefutedSearch rules = new RefutedSearch(line.instance(), least - 1, ids);
    List<Evidence.Weighting> weightings = new ArrayList<>();
    for (int left = random.nextInt(3); left > 0; left--) {
      int[] weights =
          ids.stream()
              .mapToInt(id -> line.tasks.times()[line.tasks.number(id)])
              .map(time -> (int) (8L * time / line.cycle) + random.nextInt(2))
              .toArray();
      weightings.add(new Evidence.Weighting(weights, random.nextBoolean()));
      rules.add(weightings.get(weightings.size() - 1), ample());
    }
    BitSet all = new BitSet();
    all.set(0, ids.size());
    Map<List<Object>, Evidence.States> states = new HashMap<>();
    list(rules, all, rules.stations(), states, random);
    return new Evidence.Stations(least, ids, weightings, List.copyOf(states.values()));
  }

  private static void list(
      RefutedSearch rules,
      BitSet open,
      int stations,
      Map<List<Object>, Evidence.States> states,
      Random random) {
    if (open.isEmpty()
        || rules.isCut(open, stations)
        || states.containsKey(List.of(open, stations))) {
      return;
    }
    Evidence.Step by = random.nextBoolean() ? Evidence.Step.FRONT : Evidence.Step.BACK;
    if (random.nextBoolean() && rules.failsWindows(open, stations, ample())) {
      by = Evidence.Step.WINDOWS;
    } else {
      rules.expand(
          open,
          stations,
          by == Evidence.Step.BACK,
          ample(),
          rest -> list(rules, rest, stations - 1, states, random));
    }
    states.put(List.of(open, stations), new Evidence.States(stations, by, List.of(open)));
  }

  private static boolean isAccepted(Line line, Evidence.Stations evidence) {
    try {
      return RefutedSearch.leastObjective(line.instance(), evidence, ample()) == evidence.least();
    } catch (Rejection rejection) {
      return false;
    }
  }

  @Test
  void theOptimumIsShownAndNoMore() {
    int searched = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      Line line = Line.draw(random);
      int fewest = line.fewestStations();
      Evidence.Stations evidence = forge(line, fewest, random);
      assertThat(isAccepted(line, evidence)).as("seed %d", seed).isTrue();
      assertThat(isAccepted(line, forge(line, fewest + 1, random))).as("seed %d", seed).isFalse();
      searched += evidence.states().size() > 1 ? 1 : 0;
    }
    assertThat(searched).isGreaterThan(SEEDS / 50);
  }

  @Test
  void aDroppedStateIsMissed() {
    int dropped = 0;
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      Random random = TestBench.random(seed);
      Line line = Line.draw(random);
      Evidence.Stations whole = forge(line, line.fewestStations(), random);
      for (Evidence.States gone : whole.states()) {
        List<Evidence.States> others =
            whole.states().stream().filter(state -> !state.open().equals(gone.open())).toList();
        Evidence.Stations spoiled =
            new Evidence.Stations(whole.least(), whole.tasks(), whole.weightings(), others);
        assertThat(isAccepted(line, spoiled)).as("seed %d", seed).isFalse();
        dropped++;
      }
    }
    assertThat(dropped).isPositive();
  }

  /** The empty set has one load, which leaves the empty set. It must not refute itself. */
  @Test
  void theEmptySetIsNoState() {
    Tasks tasks = new Tasks(List.of(new Task("only", 1, List.of())), Units.WHOLE);
    List<BitSet> open = List.of(BitSet.valueOf(new long[] {1}), new BitSet());
    Evidence.Stations evidence =
        new Evidence.Stations(
            2, List.of(), List.of(), List.of(new Evidence.States(1, Evidence.Step.FRONT, open)));
    assertThatThrownBy(
            () -> RefutedSearch.leastObjective(new Salbp1Instance(tasks, 5), evidence, ample()))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("no task");
  }
}
