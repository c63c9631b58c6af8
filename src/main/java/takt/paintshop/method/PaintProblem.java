package takt.paintshop.method;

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
import takt.paintshop.Obstacles;
import takt.paintshop.PaintInstance;
import takt.paintshop.PaintSummary;
import takt.paintshop.Painting;
import takt.paintshop.PaintingChecker;
import takt.paintshop.model.Branching;
import takt.paintshop.model.Canvas;
import takt.paintshop.model.ChocoPainting;
import takt.paintshop.model.LinearPainting;
import takt.report.PlanView;
import takt.search.Lns;
import takt.spec.BadInputException;
import takt.spec.Sense;
import takt.spec.Verdict;

/** What the paint shop problems have in common. */
public abstract class PaintProblem<I extends PaintInstance<S>, S> implements Problem<I, S> {
  private static final int HEURISTIC_CYCLES = 5;
  private static final double PROVER_SHARE = 0.7;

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
    return Obstacles.find(instance.plant());
  }

  @Override
  public Optional<LinearModel> conflictModel(I instance) {
    return Canvas.tooLarge(instance.plant(), null).isPresent()
        ? Optional.empty()
        : Optional.of(linearModel(instance));
  }

  @Override
  public ObjectNode details(I instance, S solution) {
    return PaintSummary.details(instance.plant(), instance.painting(solution));
  }

  @Override
  public PlanView view(I instance, S solution) {
    return PaintSummary.view(instance.plant(), instance.painting(solution));
  }

  @Override
  public List<Bound<I>> bounds() {
    return PaintBounds.all(fixed);
  }

  @Override
  public LinearModel linearModel(I instance) {
    Canvas.tooLarge(instance.plant(), null)
        .ifPresent(
            reason -> {
              throw new BadInputException(reason + "; solve it with --method auto.");
            });
    return LinearPainting.formulation(
            Canvas.whole(instance.plant(), null), false, painting -> painting)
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
                        new Painter<>(run, new SplittableRandom(run.seed()))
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
              if (!ChocoProof.solve(run, form, branching.apply(run), Budget.of(run))) {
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
    if (!ChocoProof.fits(run.instance().plant())) {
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
                        Canvas.whole(run.instance().plant(), PaintInstance.best(run).orElse(null)),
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
            RepaintWalk::new);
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
        .add(new Prover<>(run), PROVER_SHARE)
        .add(ChocoProof.strand(run.as(Engine.CHOCO)), PROVER_SHARE);
    for (int thread = 0; thread < run.threads(); thread++) {
      Portfolio.Subsolver painter = new Painter<>(run.as("annealing"), random.split());
      // A painter's last cycle keeps its thread to the end, so one of them waits for the bound.
      portfolio.add(fixed && thread == 1 ? new Pricer(run.as("runs"), painter) : painter, 1);
    }
    if (fixed && run.threads() == 1) {
      portfolio.add(new Pricer(run.as("runs"), () -> new Portfolio.Step(0, false, false)), 1);
    }
    portfolio.run(run.threads(), run);
  }

  private void requireBuildable(Run<I, S> run) {
    Canvas.tooLarge(run.instance().plant(), null)
        .ifPresent(
            reason -> {
              throw run.decline(reason, "lns or auto");
            });
  }
}
