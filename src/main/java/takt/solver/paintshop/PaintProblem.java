package takt.solver.paintshop;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Limits;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.LinearEngine;
import takt.report.PlanView;
import takt.report.paintshop.PaintView;
import takt.search.Engines;
import takt.search.Lns;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.bound.PaintBounds;
import takt.solver.paintshop.bound.PricedBound;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.cp.PaintBranching;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.solver.paintshop.exact.ChocoSearch;
import takt.solver.paintshop.exact.LinearSubsolver;
import takt.solver.paintshop.exact.PricedBoundSubsolver;
import takt.solver.paintshop.exact.RisingCeilings;
import takt.solver.paintshop.local.AnnealingSubsolver;
import takt.solver.paintshop.local.PaintNeighbourhoods;
import takt.solver.paintshop.mip.LinearConflict;
import takt.solver.paintshop.mip.LinearPainting;
import takt.spec.BadInputException;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.paintshop.PaintInfeasibility;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PaintingChecker;

/** What the paint shop problems have in common. */
abstract class PaintProblem<I extends PaintInstance<S>, S> implements OpenProblem<I, S> {
  private static final int HEURISTIC_CYCLES = 5;
  private static final double PROOF_SHARE = 0.7;

  private final boolean fixed;

  /** {@code fixed} says whether the problem's instances give the carriers. */
  PaintProblem(boolean fixed) {
    this.fixed = fixed;
  }

  abstract List<Method<I, S>> papersMethods();

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public Verdict check(I instance, S solution) {
    return PaintingChecker.check(instance, solution);
  }

  @Override
  public Optional<String> evidentInfeasibility(I instance) {
    return PaintInfeasibility.find(instance.plant());
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    // Fixed carriers are infeasible only evidently, and a large plant only by its counts.
    if (fixed) {
      return Optional.empty();
    }
    PlantData plant = PlantData.of(instance);
    if (PaintFragment.tooLarge(plant).isEmpty()) {
      return Optional.of(LinearConflict.ofAll(plant));
    }
    int rounds = PaintBounds.countableRounds(plant);
    return rounds == 0 ? Optional.empty() : Optional.of(LinearConflict.ofCounts(plant, rounds));
  }

  @Override
  public ObjectNode details(I instance, S solution) {
    return PaintView.details(instance.plant(), instance.painting(solution));
  }

  @Override
  public PlanView view(I instance, S solution) {
    return PaintView.view(instance.plant(), instance.painting(solution));
  }

  @Override
  public List<Bound<I>> bounds() {
    return PaintBounds.all(fixed);
  }

  @Override
  public LinearModel linearModel(I instance) {
    PlantData plant = PlantData.of(instance);
    Engines.requireModel(PaintFragment.tooLarge(plant));
    return LinearPainting.of(PaintFragment.whole(plant, null)).model();
  }

  @Override
  public List<Method<I, S>> methods() {
    List<Method<I, S>> methods =
        new ArrayList<>(
            List.of(
                new Method<>(
                    Method.AUTO,
                    Method.Kind.EXACT,
                    "annealing in growing cycles, beside the bounds and CP-SAT",
                    List.of(),
                    this::auto),
                choco(),
                linear(Engine.CPSAT, "the linear model on CP-SAT", LinearEngine.CPSAT),
                linear(Engine.MIP, "the linear model on SCIP", LinearEngine.MIP),
                new Method<>(
                    Method.HEURISTIC,
                    Method.Kind.CONSTRUCTIVE,
                    "one short cycle of annealing; the warm start",
                    List.of(),
                    this::heuristic),
                lns()));
    methods.addAll(papersMethods());
    return methods;
  }

  @Override
  public Optional<OpenModel<S>> openModel(
      I instance, @Nullable Score limit, Limits limits, Random random) {
    PlantData plant = PlantData.of(instance);
    PaintFragment whole = PaintFragment.whole(plant, null);
    long most = limit == null ? whole.ceiling : Math.min(whole.ceiling, limit.value());
    Optional<String> reason =
        PaintFragment.tooLarge(plant)
            .or(
                () ->
                    ChocoPainting.fits(instance.plant()) && most <= Choco.LARGEST_NUMBER
                        ? Optional.empty()
                        : Optional.of(
                            "its pieces or costs add up to more than Choco's integers hold"));
    if (reason.isPresent()) {
      throw new BadInputException("the instance has no open model: %s.".formatted(reason.get()));
    }
    return most < 0 || evidentInfeasibility(instance).isPresent()
        ? Optional.empty()
        : Optional.of(
            PaintBranching.open(
                ChocoSearch.openModel(whole.within(most), limits),
                instance,
                limit != null,
                random));
  }

  final void admitToChoco(Run<I, S> run) {
    requireBuildable(run);
    ChocoPainting.requireFit(run);
  }

  private void requireBuildable(Run<I, S> run) {
    Optional<String> reason = PaintFragment.tooLarge(PlantData.of(run.instance()));
    if (reason.isPresent()) {
      throw run.decline(reason.get(), "lns or auto");
    }
  }

  private Method<I, S> choco() {
    return Method.<I, S>of(
            Engine.CHOCO,
            "a type and a color per position on Choco, with running totals of the loads",
            List.of(Pruning.CHOCO_OFF),
            ChocoSearch::solve)
        .admitting(this::admitToChoco);
  }

  private Method<I, S> linear(Engine engine, String description, LinearEngine solver) {
    return Method.<I, S>of(
            engine,
            description,
            List.of(Pruning.LINEAR_OFF),
            run -> {
              PlantData plant = PlantData.of(run.instance());
              if (engine == Engine.CPSAT && !fixed && run.bestSolution().isEmpty()) {
                RisingCeilings.search(run, plant, run.get(Pruning.LINEAR_OFF));
              }
              if (!run.requested()) {
                solver.solve(LinearPainting.whole(run, plant, run.get(Pruning.LINEAR_OFF)), run);
              }
            })
        .admitting(this::requireBuildable);
  }

  private void heuristic(Run<I, S> run) {
    new AnnealingSubsolver<>(
            run, PlantData.of(run.instance()), null, new SplittableRandom(run.seed()))
        .findFirst(HEURISTIC_CYCLES);
  }

  private Method<I, S> lns() {
    return Lns.<I, S, Painting>method(
            fixed
                ? "recolors stretches, pairs of colors and borders"
                : "rebuilds windows of rounds, and recolors stretches, pairs of colors and borders",
            run -> new PaintNeighbourhoods<>(run, PlantData.of(run.instance())))
        .admitting(
            run -> {
              if (run.get(Lns.ENGINE) == Engine.CHOCO) {
                ChocoPainting.requireFit(run);
              }
            });
  }

  private void auto(Run<I, S> run) {
    PlantData plant = PlantData.of(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    Optional<PricedBound> bound = PricedBound.of(plant);
    ColoringBound raised = bound.orElse(null) instanceof ColoringBound ofLine ? ofLine : null;
    UnaryOperator<Portfolio.Subsolver> afterBound =
        next ->
            bound.isEmpty() ? next : new PricedBoundSubsolver(run.as("runs"), bound.get(), next);
    Portfolio portfolio = new Portfolio();
    portfolio
        .add(new LinearSubsolver<>(run, plant), PROOF_SHARE)
        .add(ChocoSearch.subsolver(run.as(Engine.CHOCO), plant), PROOF_SHARE);
    for (int thread = 0; thread < run.threads(); thread++) {
      Portfolio.Subsolver annealing =
          new AnnealingSubsolver<>(run.as("annealing"), plant, raised, random.split());
      // The last cycle of annealing keeps its thread to the end, so one thread raises the bound
      // before it starts to anneal.
      portfolio.add(thread == 1 ? afterBound.apply(annealing) : annealing, 1);
    }
    if (run.threads() == 1) {
      portfolio.add(afterBound.apply(() -> new Portfolio.Step(0, false, false)), 1);
    }
    portfolio.run(run.threads(), run);
  }
}
