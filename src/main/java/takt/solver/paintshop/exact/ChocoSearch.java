package takt.solver.paintshop.exact;

import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import takt.core.Axis;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.search.ObjectiveProbing;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.cp.ChocoPainting;
import takt.solver.paintshop.cp.ColoringModel;
import takt.solver.paintshop.cp.PaintBranching;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.PaintFragment;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.solver.paintshop.data.Pruning;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/** The whole problem on Choco. One per thread. */
public final class ChocoSearch<S> {
  private static final long FEW_CARRIERS = 200;
  private static final long FIRST_NODES = 2000;
  private static final int GROWTH = 4;
  private static final long STEPS_PER_NODE = 200;

  /** The priced runs are cut again at every node, which is too slow on a longer line. */
  private static final long MOST_PRICED_CARRIERS = 2000;

  private static final long PRICING_WORK = 4_000_000;
  private static final long QUICK_PRICING_WORK = 150_000;

  private final Run<? extends PaintInstance<S>, S> run;
  private final PlantData plant;
  private final Random random;
  private @Nullable Function<PaintFragment, ChocoPainting> models;
  private long nodes = FIRST_NODES;

  private ChocoSearch(Run<? extends PaintInstance<S>, S> run, PlantData plant) {
    this.run = run;
    this.plant = plant;
    random = new Random(run.seed());
  }

  /** The method {@code choco}: one search lifts the bound, and another improves the schedule. */
  public static <S> void solve(Run<? extends PaintInstance<S>, S> run) {
    PlantData plant = PlantData.of(run.instance());
    ChocoSearch<S> rising = new ChocoSearch<>(run, plant);
    ChocoSearch<S> falling = new ChocoSearch<>(run, plant);
    new Portfolio().add(rising::liftBound, 1).add(falling::improve, 1).run(run.threads(), run);
  }

  /** Gives one of the paper's models all the time. */
  public static <S> void solve(
      Run<? extends PaintInstance<S>, S> run,
      Function<PaintFragment, ChocoFormulation<Painting>> model) {
    new ChocoSearch<>(run, PlantData.of(run.instance())).minimise(model, Budget.of(run));
  }

  /**
   * The subsolver of {@code auto}. It works only on small plants whose carriers are chosen, where
   * it proves more than the linear model does.
   */
  public static <S> Portfolio.Subsolver subsolver(
      Run<? extends PaintInstance<S>, S> run, PlantData plant) {
    ChocoSearch<S> search = new ChocoSearch<>(run, plant);
    return () ->
        !plant.fixed()
                && positions(plant) <= FEW_CARRIERS
                && ChocoPainting.fits(plant.stated())
                && PaintFragment.tooLarge(plant).isEmpty()
            ? search.liftBound()
            : new Portfolio.Step(0, false, false);
  }

  /** The model for a user's constraints. It is built often, so its runs are priced briefly. */
  public static ChocoPainting openModel(PaintFragment whole, Stop stop) {
    return models(whole.plant, Set.of(), QUICK_PRICING_WORK, stop).apply(whole);
  }

  /** Gives Takt's own model of the whole problem, for any ceiling. One thread may use it. */
  private static Function<PaintFragment, ChocoPainting> models(
      PlantData plant, Set<Pruning.OfChoco> off, long pricingWork, Stop stop) {
    if (plant.fixed()
        && !off.contains(Pruning.OfChoco.RUN_BOUND)
        && positions(plant) <= MOST_PRICED_CARRIERS) {
      ColoringBound bound =
          new ColoringBound(new CarrierLine(plant, plant.conveyor().given()))
              .raised(pricingWork, stop);
      return whole -> new ColoringModel(whole, off, bound);
    }
    return whole -> ChocoPainting.of(whole, off);
  }

  /** Asks for schedules at and just above the bound, where the model's filtering is strongest. */
  private Portfolio.Step liftBound() {
    PaintFragment whole = PaintFragment.whole(plant, null);
    ObjectiveProbing probing = new ObjectiveProbing(run, Axis.signed(1), 0, whole.ceiling);
    probing.climbAll(
        (value, stop) ->
            value > Choco.LARGEST_NUMBER
                ? SearchStatus.UNKNOWN
                : Choco.solve(
                    PaintBranching.satisfy(model(whole.within(value)), random)
                        .map(run.instance()::solution),
                    Budget.slice(run, stop, run.seed(), nodes),
                    run::offer));
    return turn(probing.open() && probing.low() <= Choco.LARGEST_NUMBER);
  }

  private Portfolio.Step improve() {
    return turn(
        minimise(
                whole -> PaintBranching.minimise(model(whole), random),
                Budget.slice(run, run, run.seed(), nodes))
            == SearchStatus.UNKNOWN);
  }

  private Portfolio.Step turn(boolean goesOn) {
    nodes *= GROWTH;
    return new Portfolio.Step(nodes * STEPS_PER_NODE, false, goesOn);
  }

  private ChocoPainting model(PaintFragment whole) {
    if (models == null) {
      models = models(plant, run.get(Pruning.CHOCO_OFF), PRICING_WORK, run);
    }
    return models.apply(whole);
  }

  /**
   * Asks one model for schedules better than the best so far, and offers what that finds and
   * proves.
   */
  private SearchStatus minimise(
      Function<PaintFragment, ChocoFormulation<Painting>> model, Budget budget) {
    PaintFragment whole = PaintFragment.whole(plant, Paintings.best(run).orElse(null));
    long most =
        Math.min(Math.min(whole.ceiling, run.bestOr(Long.MAX_VALUE) - 1), Choco.LARGEST_NUMBER);
    SearchStatus status =
        most < 0
            ? SearchStatus.INFEASIBLE
            : Choco.solve(
                model.apply(whole.within(most)).map(run.instance()::solution), budget, run::offer);
    if (status == SearchStatus.UNKNOWN) {
      return status;
    }
    if (run.bestSolution().isPresent()) {
      run.offerBound(Math.min(most + 1, run.bestOr(Long.MAX_VALUE)));
    } else if (most == whole.ceiling) {
      run.incumbent().proveInfeasible("the model has no solution.", run.by());
    } else {
      throw run.decline("no schedule is cheap enough for Choco's integers", "cpsat or auto");
    }
    return status;
  }

  private static long positions(PlantData plant) {
    return (long) plant.rounds() * plant.conveyor().maxCarriers();
  }
}
