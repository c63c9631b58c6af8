package takt.solver.paintshop;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Problem;
import takt.core.Run;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.report.PlanView;
import takt.report.paintshop.PaintView;
import takt.search.Lns;
import takt.solver.paintshop.bound.PaintBounds;
import takt.solver.paintshop.cp.Branching;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.exact.ChocoSearch;
import takt.solver.paintshop.exact.LinearSubsolver;
import takt.solver.paintshop.exact.RunBoundSubsolver;
import takt.solver.paintshop.local.AnnealingSubsolver;
import takt.solver.paintshop.local.PaintNeighbourhoods;
import takt.solver.paintshop.mip.LinearPainting;
import takt.spec.BadInputException;
import takt.spec.Sense;
import takt.spec.Verdict;
import takt.spec.paintshop.PaintInfeasibility;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PaintingChecker;

/** What the paint shop problems have in common. */
public abstract class PaintProblem<I extends PaintInstance<S>, S> implements Problem<I, S> {
  private static final int HEURISTIC_CYCLES = 5;
  private static final double PROOF_SHARE = 0.7;

  private final boolean fixed;

  /** {@code fixed} says whether the problem's instances give the carriers. */
  protected PaintProblem(boolean fixed) {
    this.fixed = fixed;
  }

  protected abstract List<Method<I, S>> papersMethods();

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
    return PaintFragment.tooLarge(instance.plant(), null).isPresent()
        ? Optional.empty()
        : Optional.of(linearModel(instance));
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
    PaintFragment.tooLarge(instance.plant(), null)
        .ifPresent(
            reason -> {
              throw new BadInputException(reason + "; solve it with --method auto.");
            });
    return LinearPainting.formulation(
            PaintFragment.whole(instance.plant(), null), false, painting -> painting)
        .model();
  }

  @Override
  public List<Method<I, S>> methods() {
    List<Method<I, S>> methods =
        new ArrayList<>(
            List.of(
                new Method<>(
                    "auto",
                    Method.Kind.EXACT,
                    "annealing in growing cycles, beside the relaxations and CP-SAT",
                    List.of(),
                    this::auto),
                choco(
                        "choco",
                        "a type and a color per position on Choco, with counts of the loads",
                        List.of(),
                        ChocoPainting.Form.OWN,
                        run -> painting -> Branching.own(painting, new Random(run.seed())))
                    .on(Engine.CHOCO)
                    .keepingPlantRules(),
                linear("cpsat", "the linear model on CP-SAT", LinearEngine.CPSAT)
                    .on(Engine.CPSAT)
                    .keepingPlantRules(),
                linear("mip", "the linear model on SCIP", LinearEngine.MIP)
                    .on(Engine.MIP)
                    .keepingPlantRules(),
                new Method<>(
                    "heuristic",
                    Method.Kind.CONSTRUCTIVE,
                    "one short cycle of annealing; the warm start",
                    List.of(),
                    run ->
                        new AnnealingSubsolver<>(run, new SplittableRandom(run.seed()))
                            .findFirst(HEURISTIC_CYCLES)),
                lns()));
    methods.addAll(papersMethods());
    return methods;
  }

  /** An exact method on Choco. */
  protected Method<I, S> choco(
      String name,
      String description,
      List<Parameter<?>> parameters,
      ChocoPainting.Form form,
      Function<Run<I, S>, Function<ChocoPainting, AbstractStrategy<IntVar>>> branching) {
    return new Method<I, S>(
            name,
            Method.Kind.EXACT,
            description,
            parameters,
            run -> {
              if (!ChocoSearch.solve(run, form, branching.apply(run), Budget.of(run))) {
                throw run.decline(
                    "no schedule is cheap enough for Choco's integers", "cpsat or auto");
              }
            })
        .admitting(
            run -> {
              requireBuildable(run);
              requireChocoNumbers(run);
            });
  }

  /** Declines an instance whose pieces could add up past Choco's integers. */
  public static void requireChocoNumbers(Run<? extends PaintInstance<?>, ?> run) {
    if (!ChocoSearch.fits(run.instance().plant())) {
      throw run.decline("its pieces add up to more than Choco's integers hold", "auto");
    }
  }

  private Method<I, S> linear(String name, String description, LinearEngine engine) {
    return new Method<I, S>(
            name,
            Method.Kind.EXACT,
            description,
            List.of(),
            run ->
                engine.solve(
                    LinearPainting.formulation(
                        PaintFragment.whole(
                            run.instance().plant(), PaintInstance.best(run).orElse(null)),
                        true,
                        run.instance()::solution),
                    run))
        .admitting(this::requireBuildable);
  }

  private Method<I, S> lns() {
    Method<I, S> lns =
        Lns.<I, S, Painting>method(
            fixed
                ? "recolors stretches, pairs of colors and borders"
                : "rebuilds windows of rounds, and recolors stretches, pairs of colors and borders",
            PaintNeighbourhoods::new);
    return lns.admitting(
        run -> {
          if (run.get(Lns.ENGINE) == Engine.CHOCO) {
            requireChocoNumbers(run);
          }
        });
  }

  private void auto(Run<I, S> run) {
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    portfolio
        .add(new LinearSubsolver<>(run), PROOF_SHARE)
        .add(ChocoSearch.subsolver(run.as(Engine.CHOCO)), PROOF_SHARE);
    for (int thread = 0; thread < run.threads(); thread++) {
      Portfolio.Subsolver annealing = new AnnealingSubsolver<>(run.as("annealing"), random.split());
      // A annealing's last cycle keeps its thread to the end, so one of them waits for the bound.
      portfolio.add(
          fixed && thread == 1 ? new RunBoundSubsolver(run.as("runs"), annealing) : annealing, 1);
    }
    if (fixed && run.threads() == 1) {
      portfolio.add(
          new RunBoundSubsolver(run.as("runs"), () -> new Portfolio.Step(0, false, false)), 1);
    }
    portfolio.run(run.threads(), run);
  }

  private void requireBuildable(Run<I, S> run) {
    PaintFragment.tooLarge(run.instance().plant(), null)
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
  }
}
