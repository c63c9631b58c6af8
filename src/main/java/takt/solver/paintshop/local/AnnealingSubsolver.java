package takt.solver.paintshop.local;

import java.util.Optional;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/**
 * The tuned search, in cycles that grow longer. Each anneals the carriers, colours them from the
 * end of the line, and then anneals the runs of colour. The last cycle that fits is lengthened to
 * end with the time limit.
 */
public final class AnnealingSubsolver<S> implements Portfolio.Subsolver {
  private static final double GROWTH = 3;

  /** Past this, fresh starts pay better than a slower cooling. */
  private static final long MOST_GROWTH = 200;

  private static final double CARRIER_SHARE = 0.25;
  private static final double FILL_SHARE = 0.05;

  /**
   * In choosing among backward colourings, a load left unpainted counts as much as the average cost
   * of this many carriers.
   */
  private static final double MISSING_WEIGHT = 20;

  private final Run<? extends PaintInstance<S>, S> run;
  private final PlantData plant;
  private final SplittableRandom random;
  private final CarrierTargets targets;
  private final long mostSteps;

  /**
   * How widely the weight of spare carriers varies from one cycle to the next. Small plants have
   * more cycles, so they can try a wider range.
   */
  private final double spread;

  private long steps;
  private double lastSeconds;
  private BackwardFill.Style style = BackwardFill.Style.USUAL;
  private double spareWeight = 4;

  public AnnealingSubsolver(
      Run<? extends PaintInstance<S>, S> run, PlantData plant, SplittableRandom random) {
    this.run = run;
    this.random = random;
    this.plant = plant;
    targets = new CarrierTargets(plant);
    steps = 200_000 + 500L * plant.rounds() * plant.conveyor().maxCarriers();
    mostSteps = MOST_GROWTH * steps;
    spread = plant.conveyor().maxCarriers() > 100 ? 0.3 : 1;
  }

  @Override
  public Portfolio.Step step() {
    double left = run.limits().secondsLeft();
    boolean last = lastSeconds > 0.05 && 2.5 * GROWTH * lastSeconds > left;
    boolean useful =
        cycle(
            last
                ? Cooling.timed(Math.max(0.01, 0.97 * left - 0.1), run)
                : Cooling.counted(steps, run));
    lastSeconds = left - run.limits().secondsLeft();
    return new Portfolio.Step(steps, useful, !last);
  }

  /** Runs cycles of a counted length until one gives a schedule. */
  public void findFirst(int mostCycles) {
    for (int cycle = 0; cycle < mostCycles && !run.requested(); cycle++) {

      if (cycle(Cooling.counted(steps, run))) {
        return;
      }
    }
  }

  /** Runs one cycle, and returns whether it improved the best schedule. */
  private boolean cycle(Cooling.Allowance allowance) {
    steps = Math.min(mostSteps, (long) (steps * GROWTH));
    double tried =
        run.bestSolution().isEmpty()
            ? spareWeight
            : spareWeight * Math.exp(random.nextGaussian() * spread);
    long before = run.bestOr(Long.MAX_VALUE);
    Optional<int[][]> carriers =
        plant.fixed()
            ? Optional.of(plant.conveyor().given())
            : new CarrierAnnealer(plant, targets, random)
                .anneal(allowance.share(CARRIER_SHARE), tried);
    carriers.ifPresent(types -> color(new CarrierLine(plant, types), allowance));
    spareWeight =
        run.bestOr(Long.MAX_VALUE) < before ? Math.sqrt(spareWeight * tried) : spareWeight;
    return run.bestOr(Long.MAX_VALUE) < before;
  }

  private void color(CarrierLine line, Cooling.Allowance allowance) {
    fill(line, allowance.share(FILL_SHARE))
        .ifPresent(
            start -> {
              RunAnnealer annealer = new RunAnnealer(line, start.painting(), random);
              Optional<Painting> painting =
                  annealer.anneal(
                      allowance.share(1 - FILL_SHARE - (plant.fixed() ? 0 : CARRIER_SHARE)));

              painting.ifPresentOrElse(
                  found -> Paintings.offer(run, found), () -> targets.raiseFor(annealer.balance()));
            });
  }

  /** The best of several backward colourings, each in a variation of the best style so far. */
  private Optional<BackwardFill.Attempt> fill(CarrierLine line, Cooling cooling) {
    Optional<BackwardFill.Attempt> best = BackwardFill.fill(line, style);
    while (best.isPresent() && cooling.spend(best.get().steps())) {
      BackwardFill.Style other = style.varied(random);
      Optional<BackwardFill.Attempt> attempt = BackwardFill.fill(line, other);
      if (attempt.isPresent() && rating(attempt.get(), line) < rating(best.get(), line)) {
        best = attempt;
        style = other;
      }
    }
    return best;
  }

  private static double rating(BackwardFill.Attempt attempt, CarrierLine line) {
    return (attempt.cost() + 1) * (1 + MISSING_WEIGHT * attempt.missing() / line.length);
  }
}
