package takt.solver.balancing.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.solver.balancing.data.Compatibility;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.RuleTables;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Weighting;
import takt.solver.balancing.data.Windows;

/**
 * One question of objective probing, preprocessed for the station search. It has lifted times,
 * windows and weightings, each valid for every line that meets this target, and for no looser one.
 * Immutable, so threads share it.
 */
public final class Probe {
  private static final int MAX_PASSES = 4;
  private static final int MAX_PARTS = 10;
  private static final int MAX_WEIGHTINGS = 3;

  /** A weighting that leaves more stations than this to spare seldom prunes. */
  private static final double USEFUL_SLACK = 4;

  private final Set<LinePruningRule> rules;
  private final List<Weighting> given;
  private final Target target;
  private final Windows windows;
  private final List<Weighting> weightings;
  private final RuleTables tables;
  private final ForcedIdle forcedIdle;
  private final boolean refuted;

  private Probe(
      Set<LinePruningRule> rules, List<Weighting> given, Target start, RuleTables tables) {

    this.rules = rules;
    this.given = given;
    this.tables = tables;
    forcedIdle = ForcedIdle.NONE;
    if (!everyTaskFits(start)) {
      target = start;
      windows = Windows.open(start);
      weightings = List.of();
      refuted = true;
      return;
    }
    Target lifted = start;
    // Where a task can take more of a station's room than its time, that room cannot be set
    // against lifted times.
    boolean lifts = uses(LinePruningRule.LIFTING) && !start.limit().measuredByPrices();
    List<Weighting> strongest = strongestWeightings(lifted);
    Windows narrowed = windowsOf(lifted, strongest);
    for (int pass = 0;
        pass < MAX_PASSES && lifts && !refutes(lifted, narrowed, strongest);
        pass++) {
      Target next = Lifting.lift(lifted, narrowed);
      if (Arrays.equals(next.time(), lifted.time())) {
        break;
      }
      lifted = next;
      strongest = strongestWeightings(lifted);
      narrowed = windowsOf(lifted, strongest);
    }
    target = lifted;
    windows = narrowed;
    weightings = strongest;
    refuted = refutes(lifted, narrowed, strongest);
  }

  private Probe(Probe other, ForcedIdle forcedIdle, boolean refuted) {
    rules = other.rules;
    given = other.given;
    target = other.target;
    windows = other.windows;
    weightings = other.weightings;
    tables = other.tables;
    this.forcedIdle = forcedIdle;
    this.refuted = refuted;
  }

  public static Probe of(Target target, Set<LinePruningRule> rules) {
    return new Probe(rules, List.of(), target, new RuleTables(target));
  }

  public static Probe of(Target target) {
    return of(target, EnumSet.allOf(LinePruningRule.class));
  }

  /** This probe with one more weighting, which must hold for every line that meets the target. */
  public Probe with(Weighting weighting) {
    return new Probe(
        rules, Stream.concat(given.stream(), Stream.of(weighting)).toList(), target, tables);
  }

  /**
   * This probe with a proved fact. It is refuted if those stations and the others together leave
   * more idle than the line has to spare.
   */
  public Probe with(ForcedIdle.Fact fact) {
    long elsewhere =
        forcedIdle.within(!fact.back(), fact.dimension(), target.stations() - fact.stations());
    return new Probe(
        this,
        forcedIdle.and(fact),
        refuted || fact.idle() + elsewhere > target.spare(fact.dimension()));
  }

  /** This probe for a search that is to save some room, whether or not a line needs it. */
  public Probe assuming(ForcedIdle.Fact fact) {
    return new Probe(this, forcedIdle.and(fact), refuted);
  }

  /**
   * This probe with the facts of another of the same question, unless their lifted times differ.
   */
  Probe withIdleOf(Probe other) {
    return Arrays.equals(target.time(), other.target.time())
        ? new Probe(this, other.forcedIdle, refuted || other.refuted)
        : this;
  }

  public ForcedIdle forcedIdle() {
    return forcedIdle;
  }

  /**
   * What the load of the next station must leave of the spare room for the far end, which is
   * nothing once a station has been filled there.
   *
   * @param closed the stations that are filled at this end
   * @param left the stations that are empty, the next included
   */
  public long savedForFarEnd(boolean back, int dimension, int closed, int left) {
    return closed + left == target.stations() ? forcedIdle.within(!back, dimension, left - 1) : 0;
  }

  /** Whether it is proved already that no line meets the target. */
  public boolean refuted() {
    return refuted;
  }

  /** The target with lifted times. */
  public Target target() {
    return target;
  }

  public Windows windows() {
    return windows;
  }

  /** The weightings beside time that are worth testing, the strongest first. */
  public List<Weighting> weightings() {
    return weightings;
  }

  /** The last weighting that was given. */
  public Optional<Weighting> priced() {
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
  }

  /** How much of a station each task takes, in any unit. */
  public double[] lengths() {
    return limit().taskLengths();
  }

  public StationLimit limit() {
    return target.limit();
  }

  public boolean uses(LinePruningRule rule) {
    return rules.contains(rule);
  }

  /** Whether the plant's rules let a task stand in a station. */
  public boolean allows(int task, int station) {
    return tables.allows(task, station);
  }

  /** Whether a task has allowed stations. */
  public boolean confines(int task) {
    return tables.confines(task);
  }

  private static boolean everyTaskFits(Target target) {
    int[] none = {};
    return IntStream.range(0, target.tasks())
        .allMatch(
            task -> target.time()[task] <= target.cycle() && target.limit().admits(task, none, 0));
  }

  private Windows windowsOf(Target lifted, List<Weighting> strongest) {
    return uses(LinePruningRule.WINDOWS)
        ? Windows.of(lifted, strongest, tables)
        : Windows.open(lifted);
  }

  private static boolean refutes(Target lifted, Windows narrowed, List<Weighting> strongest) {
    return narrowed.refute(lifted)
        || strongest.stream().anyMatch(weighting -> weighting.refutes(lifted.stations()));
  }

  private List<Weighting> strongestWeightings(Target lifted) {
    List<Weighting> all = new ArrayList<>(given);
    if (uses(LinePruningRule.WEIGHTS)) {
      all.addAll(lifted.limit().dimensions());
      all.addAll(lifted.limit().weightings());
      Weighting threshold = Weighting.threshold(lifted);
      if (!Arrays.equals(threshold.weight(), lifted.time())) {
        all.add(threshold);
      }
      IntStream.rangeClosed(1, MAX_PARTS).forEach(k -> all.add(Weighting.parts(lifted, k)));
      Compatibility compatibility = new Compatibility(lifted, Windows.open(lifted));
      all.add(compatibility.weighting(compatibility.clique(lifted.longestFirst())));
    }
    return all.stream()
        .filter(weighting -> weighting.stations() > lifted.stations() - USEFUL_SLACK)
        .sorted(Comparator.comparingDouble(Weighting::stations).reversed())
        .limit((long) MAX_WEIGHTINGS + given.size())
        .toList();
  }
}
