package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.local.LineState;
import takt.spec.balancing.LineBalance;

/**
 * Beams just below the best line that grow wider each round and vary their guide and task order.
 * When it is told to repair, a beam that fails hands its best partial line to annealing.
 */
final class BeamSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 1.4;
  private static final double NOISE = 0.2;
  private static final double FILLER_SHARE = 0.1;
  private static final int STEPS_PER_LOAD = 200;

  /** One round's guide, and how many variants of each choice of long tasks it keeps; 0 for all. */
  private record Style(double length, double filler, double packing, int variants) {
    static Style draw(SplittableRandom random) {
      double length = 0.25 * Math.pow(random.nextDouble(), 2);
      double packing = random.nextBoolean() ? 0 : random.nextDouble();
      int variants = random.nextInt(3) == 0 ? 0 : random.nextInt(2, 8);
      return new Style(length, 0.5 * random.nextDouble(), packing, variants);
    }
  }

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final Direction direction;
  private final boolean repairs;
  private final ObjectiveProbing bracket;
  private final SplittableRandom random;
  private final int maxWidth;
  private double width = 8;
  private long work;
  private boolean useful;

  BeamSubsolver(
      Run<? extends ProbedLine, LineBalance> run,
      ProbeCache probes,
      Direction direction,
      boolean repairs,
      SplittableRandom random) {
    this.run = run;
    this.probes = probes;
    this.direction = direction;
    this.repairs = repairs;
    this.random = random;
    bracket = ProbedLine.probing(run);
    maxWidth =
        StationBeam.widestFor(
            run.instance().tasks().count(), Runtime.getRuntime().maxMemory() / 16);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    Style style = Style.draw(random);
    bracket.descend((value, stop) -> ask(value, style, stop));
    width = Math.min(maxWidth, width * GROWTH);
    return new Portfolio.Step(work, useful, bracket.open());
  }

  private SearchStatus ask(long value, Style style, Stop stop) {
    Probe probe = probes.at(value).probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    int loads = (int) (4 + 3 * Math.sqrt(width));
    Effort effort = Effort.unlimited(stop);
    StationBeam beam = beam(probe, style, loads, effort);
    SearchStatus answer = beam.search((int) width, loads).report(run);
    work += effort.spent();
    if (answer == SearchStatus.UNKNOWN && repairs && !stop.requested()) {
      Effort repair = new Effort(effort.spent(), stop);
      answer =
          new LineState(run.instance().target(value), beam.nearestMiss())
              .anneal(random, repair)
              .report(run.as("annealing"));
      work += repair.spent();
    }
    useful |= answer != SearchStatus.UNKNOWN;
    return answer;
  }

  private StationBeam beam(Probe probe, Style style, int loads, Effort effort) {
    Target target = probe.target();
    int fillerTime = style.variants() == 0 ? 0 : (int) (FILLER_SHARE * target.cycle());
    double[] priority =
        Arrays.stream(probe.lengths())
            .map(time -> time * (1 + NOISE * random.nextDouble()))
            .toArray();
    if (target.test() instanceof StationLimit) {
      boolean byBlend = random.nextBoolean();
      return new StationBeam(
          probe,
          direction.ends(
              back ->
                  LoadSource.of(
                      probe,
                      new LineEnd(probe, back, priority),
                      (long) STEPS_PER_LOAD * loads,
                      byBlend)),
          BeamGuide.of(
              probe,
              style.length(),
              style.filler(),
              probe.wantsPrices() ? 1 - style.packing() / 2 : style.packing()),
          effort);
    }
    List<LeastIdleLoads> ends =
        direction.ends(
            back ->
                new LeastIdleLoads(probe, new LineEnd(probe, back, priority))
                    .limitSteps((long) STEPS_PER_LOAD * loads)
                    .limitFills(fillerTime, style.variants() / 2));
    StationBeam beam =
        new StationBeam(
            probe,
            ends,
            BeamGuide.of(probe, style.length(), style.filler(), style.packing()),
            effort);
    return fillerTime == 0 ? beam : beam.limitVariants(fillerTime, style.variants());
  }
}
