package takt.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import takt.spec.balancing.LineInstance;

/**
 * Shows that no line has a given objective. A state is a set of open tasks and a number of
 * stations. It is refuted if a weighting cuts it, or if the evidence lists its tasks with at least
 * as many stations. Every listed state is checked: its windows fail, or each load of its next
 * station leaves a refuted state. Such a state has fewer tasks, so by induction no state that is
 * reached from the whole line fits its stations.
 *
 * <p>Whoever writes evidence may ask the public methods which states it has to list.
 */
public final class RefutedSearch {
  private static final int MOST_WEIGHTINGS = 64;

  private final LineQuestion question;
  private final LineEnd front;
  private final LineEnd back;
  private final List<Weights> weightings = new ArrayList<>();

  /** For the lines of at most this objective. Times and areas are weightings from the start. */
  public RefutedSearch(LineInstance<?> instance, int objective, List<String> tasks) {
    question = LineQuestion.of(instance, objective, tasks);
    front = LineEnd.of(question, false);
    back = LineEnd.of(question, true);
    weightings.add(new Weights(question.time(), question.cycle()));
    if (question.stationArea() > 0) {
      weightings.add(new Weights(question.area(), question.stationArea()));
    }
  }

  /** A line with a lower objective is a line for the refuted one too. */
  static long leastObjective(
      LineInstance<?> instance, Evidence.Stations evidence, Allowance allowance) {
    if (evidence.least() <= 0) {
      return 0;
    }
    RefutedSearch search = new RefutedSearch(instance, evidence.least() - 1, evidence.tasks());
    if (!search.hasOversizedTask()) {
      evidence.weightings().forEach(weighting -> search.add(weighting, allowance));
      search.check(evidence.states(), allowance);
    }
    return evidence.least();
  }

  /** Whether a task fits no station, so that there is no line. Nothing else may be asked then. */
  public boolean hasOversizedTask() {
    return IntStream.range(0, question.tasks())
        .anyMatch(task -> question.room(new int[] {task}, 1) < 0);
  }

  /** The stations of the whole line. */
  public int stations() {
    return question.stations();
  }

  public void add(Evidence.Weighting weighting, Allowance allowance) {
    Allowance.requireAtMost(MOST_WEIGHTINGS, weightings.size(), "weightings");
    weightings.add(Weights.of(weighting, question, front, allowance));
  }

  /** Whether the open tasks weigh more than the stations hold, or there is no station for them. */
  public boolean isCut(BitSet open, int stations) {
    return (stations == 0 && !open.isEmpty())
        || weightings.stream().anyMatch(weights -> weights.excess(open, stations) > 0);
  }

  public boolean failsWindows(BitSet open, int stations, Allowance allowance) {
    return new Windows(open, weightings, allowance).refute(stations, front, back);
  }

  /** Hands over the tasks that each load leaves open; see {@link NextLoads}. */
  public void expand(
      BitSet open, int stations, boolean atBack, Allowance allowance, Consumer<BitSet> visitor) {
    new NextLoads(question, atBack ? back : front, weightings, open, stations, allowance, visitor)
        .enumerate();
  }

  private void check(List<Evidence.States> listed, Allowance allowance) {
    Map<BitSet, Integer> refuted = new HashMap<>();
    for (Evidence.States states : listed) {
      for (BitSet open : states.open()) {
        allowance.spend(1000);
        Rejection.unless(
            !open.isEmpty() && open.length() <= question.tasks(),
            "a state has no task, or one that is not listed.");
        Rejection.unless(
            states.stations() >= 1 && states.stations() <= question.tasks(),
            "a state has no station, or more than the line has tasks.");
        refuted.merge(open, states.stations(), Math::max);
      }
    }
    BitSet all = new BitSet();
    all.set(0, question.tasks());
    Rejection.unless(
        isRefuted(all, stations(), refuted),
        "nothing shows that the tasks do not fit %d stations.",
        stations());
    for (Evidence.States states : listed) {
      states.open().forEach(open -> check(open, states, refuted, allowance));
    }
  }

  private void check(
      BitSet open, Evidence.States claim, Map<BitSet, Integer> refuted, Allowance allowance) {
    int stations = claim.stations();
    if (claim.by() == Evidence.Step.WINDOWS) {
      Rejection.unless(
          failsWindows(open, stations, allowance),
          "the windows of a state of %d tasks fit its %d stations.",
          open.cardinality(),
          stations);
    } else {
      expand(
          open,
          stations,
          claim.by() == Evidence.Step.BACK,
          allowance,
          rest ->
              Rejection.unless(
                  isRefuted(rest, stations - 1, refuted),
                  "a load leaves %d tasks for %d stations, and nothing refutes that state.",
                  rest.cardinality(),
                  stations - 1));
    }
  }

  private boolean isRefuted(BitSet open, int stations, Map<BitSet, Integer> refuted) {
    return refuted.getOrDefault(open, -1) >= stations || isCut(open, stations);
  }
}
