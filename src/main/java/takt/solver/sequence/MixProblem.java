package takt.solver.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import takt.core.Engine;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.CpSatSubsolver;
import takt.search.Engines;
import takt.search.Lns;
import takt.search.RuledProblem;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.solver.open.SequenceDecisions;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.data.SequenceFragment;
import takt.solver.sequence.local.SequenceNeighbourhoods;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.sequence.Mix;
import takt.spec.sequence.MixChecker;
import takt.spec.sequence.MixInstance;
import takt.spec.sequence.Sequence;

/**
 * A problem that orders a mix at the least cost. It supplies the cost; the engines' methods follow.
 */
public abstract class MixProblem<I extends MixInstance>
    implements RuledProblem<I, Sequence>, OpenProblem<I, Sequence> {
  /** The most positions times models that an engine's model may have. */
  private static final int MAX_PLACEMENTS = 300_000;

  /** The cost of an order, by the checker. */
  protected abstract long score(I instance, int[] order);

  /** Adds the cost to a Choco model. */
  protected abstract ChocoFormulation<int[]> choco(I instance, ChocoOrder order);

  /** The same for the whole day, whose search is long enough to repay tables. */
  protected ChocoFormulation<int[]> chocoOfDay(Run<I, Sequence> run, ChocoOrder order) {
    return choco(run.instance(), order);
  }

  /** The same without any dominance rule. */
  protected ChocoFormulation<int[]> openChoco(I instance, ChocoOrder order, Limits limits) {
    return choco(instance, order);
  }

  protected List<Parameter<?>> chocoParameters() {
    return List.of();
  }

  /** Adds the cost to a linear model, as its objective. */
  protected abstract void minimise(I instance, LinearOrder order);

  /** Why an engine can model no part of the instance, if so. */
  protected abstract Optional<String> unsuited(I instance, Engine engine);

  /** Why the cost of the whole instance is too large to model, if so. */
  protected Optional<String> tooLarge(I instance) {
    return Optional.empty();
  }

  /** Why Choco cannot hold the orders that are worse than a level one too, if so. */
  protected Optional<String> beyondOpenModel(I instance, SequenceFragment fragment) {
    return Optional.empty();
  }

  /** {@code auto}, {@code heuristic} and the papers' methods. */
  protected abstract List<Method<I, Sequence>> ownMethods();

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public Verdict check(I instance, Sequence sequence) {
    return new Verdict(
        Score.of(score(instance, instance.mix().order(sequence))),
        MixChecker.violations(instance.mix(), sequence));
  }

  /** The level order keeps the quota if any order with the frozen start does. */
  @Override
  public Optional<String> evidentInfeasibility(I instance) {
    Mix mix = instance.mix();
    return (mix.frozenCount() > 0
            ? MixChecker.violations(mix, mix.sequence(mix.levelOrder()))
            : List.<String>of())
        .stream()
            .findFirst()
            .map(
                violation ->
                    "no order with the frozen start keeps the mix; in the most level one, "
                        + violation);
  }

  @Override
  public boolean hasPlantRules(I instance) {
    return instance.mix().frozenCount() > 0;
  }

  @Override
  public List<Method<I, Sequence>> methods() {
    List<Method<I, Sequence>> methods = new ArrayList<>(ownMethods());
    methods.addAll(
        1,
        Engines.exact(
            chocoParameters(),
            this::wholeInChoco,
            (run, engine) -> whole(run),
            this::reasonToDecline));
    methods.add(
        4,
        Engines.lns(
            "reorders stretches and scattered positions",
            run ->
                new SequenceNeighbourhoods(
                    run,
                    order -> score(run.instance(), order),
                    fragment ->
                        Lns.subproblem(
                            () -> choco(run.instance(), ChocoOrder.withCounts(fragment)),
                            () -> linear(run.instance(), fragment))),
            this::unsuited));
    return methods;
  }

  @Override
  public LinearModel linearModel(I instance) {
    Engines.requireModel(reasonToDecline(instance, Engine.CPSAT));
    return linear(instance, SequenceFragment.whole(instance.mix(), Optional.empty())).model();
  }

  @Override
  public Optional<OpenModel<Sequence>> openModel(
      I instance, @Nullable Score limit, Limits limits, Random random) {
    Mix mix = instance.mix();
    long most = limit == null ? Long.MAX_VALUE : limit.value();
    SequenceFragment whole = SequenceFragment.whole(mix, Optional.empty()).upTo(most);
    Optional<String> reason =
        reasonToDecline(instance, Engine.CHOCO).or(() -> beyondOpenModel(instance, whole));
    if (reason.isPresent()) {
      throw new BadInputException("the instance has no open model: %s.".formatted(reason.get()));
    }
    if (most < 0 || evidentInfeasibility(instance).isPresent()) {
      return Optional.empty();
    }
    ChocoOrder order = ChocoOrder.withCounts(whole).shakenBy(random);
    ChocoFormulation<Sequence> formulation = openChoco(instance, order, limits).map(mix::sequence);
    IntVar objective = order.model().getObjective().asIntVar();
    order.model().arithm(objective, "<=", (int) Math.min(objective.getUB(), most)).post();
    List<String> ids = IntStream.range(0, mix.models()).mapToObj(mix::id).toList();
    return Optional.of(
        new OpenModel<>(
            formulation,
            objective,
            new SequenceDecisions(ids, List.of(order.positions())),
            mix::order));
  }

  /** CP-SAT as a subsolver of a portfolio. */
  public Portfolio.Subsolver cpSatSubsolver(Run<I, Sequence> run) {
    return new CpSatSubsolver<>(run, () -> whole(run));
  }

  public Formulation<int[]> linear(I instance, SequenceFragment fragment) {
    LinearOrder order = LinearOrder.withCounts(fragment);
    minimise(instance, order);
    return order.formulation();
  }

  private Optional<String> reasonToDecline(I instance, Engine engine) {
    long placements = instance.mix().units() * instance.mix().built().count();
    return placements > MAX_PLACEMENTS
        ? Optional.of("its model would have %d placements of a unit".formatted(placements))
        : unsuited(instance, engine).or(() -> tooLarge(instance));
  }

  private Formulation<Sequence> whole(Run<I, Sequence> run) {
    Mix mix = run.instance().mix();
    return linear(run.instance(), SequenceFragment.whole(mix, run.bestSolution()))
        .map(mix::sequence);
  }

  private ChocoFormulation<Sequence> wholeInChoco(Run<I, Sequence> run) {
    Mix mix = run.instance().mix();
    return chocoOfDay(run, ChocoOrder.withCounts(SequenceFragment.whole(mix, run.bestSolution())))
        .map(mix::sequence);
  }
}
