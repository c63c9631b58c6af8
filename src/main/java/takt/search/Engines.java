package takt.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.engine.LinearEngine;
import takt.spec.BadInputException;

/**
 * Builds the methods that give a problem's models to the engines, for a problem that is minimised.
 */
public final class Engines {
  /** Why an engine cannot take an instance, if so. */
  @FunctionalInterface
  public interface Refusal<I> {
    Optional<String> to(I instance, Engine engine);
  }

  /** The models that {@code cpsat} has for some problems. */
  public enum CpSatModel {
    /** In CP-SAT's own terms, and with the filtering of the tuned search where that pays. */
    NATIVE,
    /** That of {@code mip}, which shares the least with the tuned search. */
    LINEAR
  }

  public static final Parameter<CpSatModel> MODEL =
      Parameter.choice(
          "model", CpSatModel.NATIVE, "the model, where there is a native one for the instance");

  private Engines() {}

  /**
   * {@code choco}, {@code cpsat} and {@code mip}. Each model starts from the run's best solution,
   * if any.
   */
  public static <I, S> List<Method<I, S>> exact(
      Function<Run<I, S>, ChocoFormulation<S>> choco,
      BiFunction<Run<I, S>, LinearEngine, Formulation<S>> linear,
      Refusal<I> refusal) {
    return exact(List.of(), choco, linear, refusal);
  }

  /** The same, where {@code choco} has parameters. */
  public static <I, S> List<Method<I, S>> exact(
      List<Parameter<?>> ofChoco,
      Function<Run<I, S>, ChocoFormulation<S>> choco,
      BiFunction<Run<I, S>, LinearEngine, Formulation<S>> linear,
      Refusal<I> refusal) {
    return List.of(
        Method.<I, S>of(
                Engine.CHOCO, "the Choco model", ofChoco, run -> solve(choco.apply(run), run))
            .admitting(run -> refuse(run, refusal.to(run.instance(), Engine.CHOCO))),
        method(
            "the linear model on CP-SAT",
            Engine.CPSAT,
            refusal,
            run -> LinearEngine.CPSAT.solve(linear.apply(run, LinearEngine.CPSAT), run)),
        method(
            "the linear model on SCIP",
            Engine.MIP,
            refusal,
            run -> LinearEngine.MIP.solve(linear.apply(run, LinearEngine.MIP), run)));
  }

  /** The method of an engine, which declines what that engine cannot take. */
  public static <I, S> Method<I, S> method(
      String description, Engine engine, Refusal<I> refusal, Consumer<Run<I, S>> body) {
    return Method.of(engine, description, List.of(), body)
        .admitting(run -> refuse(run, refusal.to(run.instance(), engine)));
  }

  /** {@code lns}, which declines what the chosen engine can take no part of. */
  public static <I, S, W> Method<I, S> lns(
      String description,
      Function<Run<I, S>, Lns.Neighbourhoods<W>> neighbourhoods,
      Refusal<I> refusal) {
    return Lns.method(description, neighbourhoods)
        .admitting(run -> refuse(run, refusal.to(run.instance(), run.get(Lns.ENGINE))));
  }

  /** Declines the run if there is a reason. */
  public static void refuse(Run<?, ?> run, Optional<String> reason) {
    if (reason.isPresent()) {
      throw run.decline(reason.get(), "auto");
    }
  }

  /** Refuses an export if there is a reason. */
  public static void requireModel(Optional<String> reason) {
    if (reason.isPresent()) {
      throw new BadInputException(reason.get() + "; solve it with --method auto.");
    }
  }

  /** The reason for Choco to decline a cost that can be this large. */
  public static Optional<String> beyondChoco(Engine engine, double worstCost) {
    return engine == Engine.CHOCO && worstCost > Integer.MAX_VALUE / 2.0
        ? Optional.of("its costs are too large for Choco's integers")
        : Optional.empty();
  }

  /**
   * Asks Choco for solutions better than the run's best. If its search ends, there is none left,
   * which proves the best optimal or the instance infeasible.
   */
  private static <S> void solve(ChocoFormulation<S> formulation, Run<?, S> run) {
    IntVar objective = formulation.model().getObjective().asIntVar();
    formulation
        .model()
        .arithm(objective, "<=", (int) Math.min(objective.getUB(), run.bestOr(Long.MAX_VALUE) - 1))
        .post();
    if (Choco.solve(formulation, Budget.of(run), run::offer) != SearchStatus.UNKNOWN) {
      Widening.conclude(run, Long.MAX_VALUE);
    }
  }
}
