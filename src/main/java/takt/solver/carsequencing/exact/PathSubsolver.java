package takt.solver.carsequencing.exact;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.carsequencing.bound.CountSearch;
import takt.solver.carsequencing.bound.GroupEvidence;
import takt.solver.carsequencing.bound.GrowingRelaxation;
import takt.solver.carsequencing.bound.OptionGroup;
import takt.solver.carsequencing.bound.PathRelaxation;
import takt.solver.carsequencing.bound.Pruning;
import takt.solver.carsequencing.bound.RelaxationSettings;
import takt.solver.carsequencing.bound.SequenceCertifier;
import takt.solver.carsequencing.data.Goal;
import takt.solver.carsequencing.data.Goals;
import takt.solver.carsequencing.data.PathWeights;
import takt.solver.carsequencing.data.WeightFitting;
import takt.spec.carsequencing.SequencingInstance;
import takt.spec.sequence.Sequence;

/**
 * Lifts the bound with the path LP on ever more options. After each option it runs a search over
 * counts, which the LP's prices guide and prune. When no option can be added that search keeps
 * widening, so it is exact in the end.
 */
public final class PathSubsolver implements Portfolio.Subsolver {
  private static final long STEPS_PER_TURN = 30_000_000;
  private static final double GROWTH = 1.5;

  /** Where path weights guide, one search in this many still goes by the prices. */
  private static final int SEARCHES_PER_PRICED = 4;

  private final Run<? extends SequencingInstance, Sequence> run;
  private final Goals goals;
  private final ObjectiveProbing probing;
  private final SplittableRandom random;
  private final RelaxationSettings settings;
  private final GrowingRelaxation relaxation;
  private double width = 16;
  private @Nullable WeightFitting fitting;
  private @Nullable PathRelaxation fitted;
  private int fittedLength;
  private int searches;
  private long work;
  private boolean useful;

  PathSubsolver(Run<? extends SequencingInstance, Sequence> run, SplittableRandom random) {
    this.run = run;
    this.random = random;
    settings = RelaxationSettings.of(run);
    goals = Goals.of(run.instance());
    relaxation = new GrowingRelaxation(goals, settings);
    probing = goals.probing(run);
  }

  public static <I extends SequencingInstance> Method<I, Sequence> method() {
    return new Method<I, Sequence>(
            "dp",
            Method.Kind.EXACT,
            "a widening search over counts and window tails, pruned by the path LP",
            List.of(Pruning.OFF),
            run -> {
              if (!takes(run.instance())) {
                throw run.decline("its windows are too long for automata", "auto");
              }
              run.offer(
                  Goals.of(run.instance()).solutionFrom(run.instance().orders().inListedOrder()));
              new Portfolio()
                  .add(new PathSubsolver(run, new SplittableRandom(run.seed())), 1)
                  .run(1, run);
            })
        .keepingPlantRules();
  }

  /** Whether the windows are short enough for automata. */
  static boolean takes(SequencingInstance instance) {
    Goals goals = Goals.of(instance);
    return CountSearch.takes(goals.goal(0)) && CountSearch.takes(goals.goal(goals.lastStep()));
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    if (!probing.open()) {
      return new Portfolio.Step(0, false, false);
    }
    liftBound();
    if (relaxation.settled() && probing.open()) {
      search();
    }
    return new Portfolio.Step(work, useful, probing.open());
  }

  private void liftBound() {
    Effort effort = new Effort(STEPS_PER_TURN, run);
    long before = probing.low();
    relaxation.advance(goals.probing(run.as("path-lp")), effort, (step, stop) -> refuted(step));
    useful |= probing.low() > before;
    work += effort.spent();
  }

  /** Leaves the prices that have refuted a step with the incumbent, for a certificate. */
  private SearchStatus refuted(long step) {
    Goal goal = goals.goal(step);
    GroupEvidence prices = relaxation.group(goal).orElseThrow().relaxation().evidence();
    run.offerEvidence(
        goals.score(step + 1),
        () -> SequenceCertifier.evidence(run.instance(), goal, prices.against(goal, false)));
    return SearchStatus.INFEASIBLE;
  }

  private void search() {
    CountSearch.Style style = nextStyle();
    ObjectiveProbing.Trial trial =
        (step, stop) -> search(settings.searched(goals.goal(step)), style, stop);
    if (relaxation.serves(goals.goal(probing.high()))) {
      probing.descend(trial);
    }
    if (probing.open() && probing.low() < probing.high()) {
      probing.ask(probing.low(), trial);
    }
    width = Math.min(1 << 30, width * GROWTH);
  }

  /** Once the graph of a hard goal has stopped growing, most searches go by path weights. */
  private CountSearch.Style nextStyle() {
    Goal goal = settings.searched(goals.goal(probing.low()));
    Optional<OptionGroup> group = relaxation.group(goal);
    if (!goal.hard()
        || !relaxation.finished()
        || group.isEmpty()
        || ++searches % SEARCHES_PER_PRICED == 0) {
      return new CountSearch.Style(
          Math.pow(10, random.nextDouble(-3, -0.5)),
          Math.pow(10, random.nextDouble(-2, 0.5)),
          null);
    }
    // Goals of one length may have other limits, and so another graph.
    if (fitting == null
        || fittedLength != goal.length()
        || !group.get().relaxation().equals(fitted)) {
      fitted = group.get().relaxation();
      fitting = fitted.fitting(goal);
      fittedLength = goal.length();
    }
    Effort effort = Effort.unlimited(run);
    PathWeights weights = fitting.next(random, effort);
    work += effort.spent();
    return new CountSearch.Style(Math.pow(10, random.nextDouble(-0.6, 0.5)), 0, weights);
  }

  private SearchStatus search(Goal goal, CountSearch.Style style, Stop stop) {
    Effort effort = Effort.unlimited(stop);
    Optional<CountSearch> search =
        relaxation
            .group(goal)
            .flatMap(group -> CountSearch.of(goal, group.relaxation(), style, effort));
    if (search.isEmpty()) {
      work += (long) (width * goal.length());
      return SearchStatus.UNKNOWN;
    }
    SearchStatus status =
        search.get().search((int) width, types -> run.offer(goal.carTypes().sequence(types)));
    work += effort.spent();
    useful |= status != SearchStatus.UNKNOWN;
    return status;
  }
}
