package takt.solver.paintshop.local;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Cooling;
import takt.solver.paintshop.bound.ColoringBound;
import takt.solver.paintshop.data.CarrierLine;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.Painting;

/**
 * The tuned search, in cycles that grow longer. Each anneals the carriers, colours them from the
 * end of the line, and then anneals colours and carriers together. The last cycle that fits is
 * lengthened to end with the time limit.
 */
public final class AnnealingSubsolver<S> implements Portfolio.Subsolver {
  private static final double GROWTH = 3;

  /** Past this, fresh starts pay better than a slower cooling. */
  private static final long MOST_GROWTH = 600;

  private static final double CARRIER_SHARE = 0.1;

  // Where cycles have ended without any schedule, it is mostly the carriers that lack time. They
  // then get a larger share, of a cycle of at least this many steps for each position.
  private static final double HARD_CARRIER_SHARE = 0.3;
  private static final long HARD_STEPS = 1500;

  /** A rolling horizon leaves some of its cycle for windows that must be tried again. */
  private static final double ROLLING_SHARE = 0.7;

  // While the annealing gains little on the first colouring, that gets a larger share of the cycle,
  // and the annealing starts cooler so as to keep more of it.
  private static final double LITTLE_GAIN = 0.9;
  private static final double BEAM_SHARE = 0.06;
  private static final double STRONG_BEAM_SHARE = 0.25;

  private final Run<? extends PaintInstance<S>, S> run;
  private final PlantData plant;
  private final SplittableRandom random;
  private final FirstColoring firstColoring;
  private final long mostSteps;

  /**
   * How widely the price of spare carriers varies from one cycle to the next. Small plants have
   * more cycles, so they can try a wider range.
   */
  private final double spread;

  /** The loading that all preferences for types lead to, where no material has a choice of type. */
  private @Nullable Loading usualLoading;

  private double marginPrice = 6;
  private boolean rolling;
  private int cycles;
  private long steps;
  private double lastSeconds;
  private boolean strongBeam;

  /** {@code raised} is the bound of a fixed line if the run raises it, and otherwise null. */
  public AnnealingSubsolver(
      Run<? extends PaintInstance<S>, S> run,
      PlantData plant,
      @Nullable ColoringBound raised,
      SplittableRandom random) {
    this.run = run;
    this.random = random;
    this.plant = plant;
    firstColoring = new FirstColoring(raised, random, run);
    rolling = RollingHorizon.suits(plant);
    spread = plant.conveyor().maxCarriers() > 100 ? 0.2 : 1;
    steps = 200_000 + (rolling ? 50L : 100L) * plant.rounds() * plant.conveyor().maxCarriers();
    mostSteps = MOST_GROWTH * steps;
  }

  @Override
  public Portfolio.Step step() {
    double left = run.limits().secondsLeft();
    boolean last = lastSeconds > 0.05 && 4 * GROWTH * lastSeconds > left;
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
    long before = run.bestOr(Long.MAX_VALUE);
    if (plant.fixed()) {
      color(new CarrierLine(plant, plant.conveyor().given()), null, allowance)
          .ifPresent(found -> Paintings.offer(run, found));
    } else {
      double tried = marginPrice * (cycles == 0 ? 1 : Math.exp(random.nextGaussian() * spread));
      Loading loading = loading();
      PlantData bare = loading.forCarriers();
      Optional<Painting> found =
          rolling
              ? new RollingHorizon(bare, (window, part) -> schedule(window, tried, part))
                  .schedule(part -> allowance.share(ROLLING_SHARE * part))
              : schedule(bare, tried, allowance);
      found.ifPresent(painting -> Paintings.offer(run, loading.load(painting)));
      // Windows cannot paint far ahead, which some plants need.
      rolling = RollingHorizon.suits(plant) && found.isPresent() == rolling;
      marginPrice =
          run.bestOr(Long.MAX_VALUE) < before ? Math.sqrt(marginPrice * tried) : marginPrice;
    }
    cycles++;
    if (failing()) {
      steps = Math.max(steps, HARD_STEPS * plant.rounds() * plant.conveyor().maxCarriers());
    }
    return run.bestOr(Long.MAX_VALUE) < before;
  }

  /**
   * After the first cycle the types get random preferences, which matter where several can hold a
   * material. While there is no schedule, so do the configurations of one type in every other
   * cycle.
   */
  private Loading loading() {
    boolean byConfiguration = failing() && cycles % 2 == 0;
    double[] preference = preferences(byConfiguration);
    if (byConfiguration || Loading.hasChoiceOfType(plant)) {
      return new Loading(plant, preference);
    }
    if (usualLoading == null) {
      usualLoading = new Loading(plant, preference);
    }
    return usualLoading;
  }

  private double[] preferences(boolean byConfiguration) {
    double[] ofType = new double[plant.types()];
    Arrays.setAll(ofType, type -> cycles == 0 ? 1 : Math.exp(random.nextGaussian() * spread));
    double[] preference = new double[plant.configurations().size()];
    Arrays.setAll(
        preference,
        configuration ->
            ofType[plant.configurations().typeOf(configuration)]
                * (byConfiguration ? Math.exp(random.nextGaussian() * spread) : 1));
    return preference;
  }

  private boolean failing() {
    return cycles > 0 && run.bestSolution().isEmpty();
  }

  private Optional<Painting> schedule(PlantData bare, double margin, Cooling.Allowance allowance) {
    CarrierAnnealer carriers = new CarrierAnnealer(bare, margin, random);
    double share = failing() ? HARD_CARRIER_SHARE : CARRIER_SHARE;
    carriers.anneal(allowance.share(share));
    return carriers.state().legal()
        ? color(
            new CarrierLine(bare, carriers.state().carriers()),
            carriers,
            part -> allowance.share(part * (1 - share)))
        : Optional.empty();
  }

  private Optional<Painting> color(
      CarrierLine line, @Nullable CarrierAnnealer carriers, Cooling.Allowance allowance) {
    double beamShare = strongBeam ? STRONG_BEAM_SHARE : BEAM_SHARE;
    Optional<RunBeam.Attempt> start = firstColoring.color(line, allowance.share(beamShare));
    if (start.isEmpty()) {
      return Optional.empty();
    }
    if (carriers == null && start.get().missing() == 0) {
      Paintings.offer(run, line.painting(line.type, start.get().colors()));
    }
    ScheduleAnnealing.Heat heat =
        carriers != null
            ? ScheduleAnnealing.Heat.WITH_CARRIERS
            : strongBeam ? ScheduleAnnealing.Heat.GOOD_START : ScheduleAnnealing.Heat.FIXED_LINE;
    Optional<Painting> annealed =
        new ScheduleAnnealing(line, start.get().colors(), carriers, random)
            .anneal(allowance.share(1 - beamShare), heat);
    strongBeam =
        carriers == null
            && annealed.isPresent()
            && Paintings.cost(plant, annealed.get(), 0, plant.rounds())
                > LITTLE_GAIN * start.get().cost();
    return annealed;
  }
}
