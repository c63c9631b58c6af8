package takt.solver.paintshop.exact;

import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.solver.paintshop.bound.RunBound;
import takt.solver.paintshop.cp.Branching;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.paintshop.PaintInstance;

/** The whole problem on Choco, which is asked for a schedule better than the best so far. */
public final class ChocoSearch {
  private static final long FEW_CARRIERS = 200;
  private static final long FIRST_NODES = 2000;
  private static final long STEPS_PER_NODE = 200;

  /** The priced runs are cut again at every node, which is too slow on a longer line. */
  private static final long MOST_PRICED_CARRIERS = 2000;

  private static final long PRICING_WORK = 30_000_000;

  private ChocoSearch() {}

  /**
   * Searches within the budget, and offers what that finds and proves. Returns false if it has
   * shown only that no schedule is cheap enough for Choco's integers.
   */
  public static <S> boolean solve(
      Run<? extends PaintInstance<S>, S> run,
      PlantData plant,
      ChocoPainting.Form form,
      Function<ChocoPainting, AbstractStrategy<IntVar>> branching,
      Budget budget) {
    PaintFragment whole = PaintFragment.whole(plant, Paintings.best(run).orElse(null));
    long most =
        Math.min(Math.min(whole.ceiling, run.bestOr(Long.MAX_VALUE) - 1), Choco.LARGEST_NUMBER);
    SearchStatus status =
        most < 0
            ? SearchStatus.INFEASIBLE
            : Choco.solve(
                model(whole.within(most), form, run.get(Pruning.CHOCO_OFF), run)
                    .formulation(branching, run.instance()::solution),
                budget,
                run::offer);
    if (status == SearchStatus.INFEASIBLE && most == whole.ceiling) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    } else if (status == SearchStatus.INFEASIBLE && run.bestSolution().isEmpty()) {
      return false;
    } else if (status != SearchStatus.UNKNOWN) {
      run.offerBound(Math.min(most + 1, run.bestOr(Long.MAX_VALUE)));
    }
    return true;
  }

  /** The model of the whole problem. */
  public static ChocoPainting model(
      PaintFragment whole, ChocoPainting.Form form, Set<Pruning.OfChoco> off, Stop stop) {
    ChocoPainting painting = new ChocoPainting(whole, form, off);
    PlantData plant = whole.plant;
    if (painting.uses(Pruning.OfChoco.RUN_BOUND)
        && plant.fixed()
        && positions(plant) <= MOST_PRICED_CARRIERS) {
      painting.prune(new RunBound(plant).raise(PRICING_WORK, stop));
    }
    return painting;
  }

  private static long positions(PlantData plant) {
    return (long) plant.rounds() * plant.conveyor().maxCarriers();
  }

  /**
   * The subsolver of {@code auto} that restarts Choco with ever more nodes. It works only on small
   * plants whose carriers are chosen, where it proves more than the linear model does.
   */
  public static <S> Portfolio.Subsolver subsolver(
      Run<? extends PaintInstance<S>, S> run, PlantData plant) {
    Random random = new Random(run.seed());
    long[] nodes = {FIRST_NODES};
    return () -> {
      boolean suits =
          !plant.fixed()
              && positions(plant) <= FEW_CARRIERS
              && ChocoPainting.fits(plant.stated())
              && PaintFragment.tooLarge(plant).isEmpty();
      nodes[0] *= 4;
      boolean goesOn =
          suits
              && solve(
                  run,
                  plant,
                  ChocoPainting.Form.OWN,
                  painting -> Branching.own(painting, random),
                  Budget.slice(run, run, run.seed(), nodes[0]));
      return new Portfolio.Step(nodes[0] * STEPS_PER_NODE, false, goesOn);
    };
  }
}
