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
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.LineState;
import takt.spec.balancing.LineBalance;

/**
 * The beam search as a subsolver. Its beams ask just below the best line, grow wider each round,
 * and vary their guide and task order. When it is told to repair, a beam that fails hands its best
 * partial line to annealing.
 */
final class BeamSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 1.4;
  private static final double NOISE = 0.2;
  private static final int STEPS_PER_LOAD = 200;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final Direction direction;
  private final boolean repairs;
  private final ObjectiveProbing probing;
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
    probing = ProbedLine.probing(run);
    maxWidth = StationBeam.widestFor(run.instance().tasks().count(), run.memory() / 16);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    BeamStyle style = BeamStyle.draw(random);
    probing.descend((value, stop) -> ask(value, style, stop));
    width = Math.min(maxWidth, width * GROWTH);
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, BeamStyle style, Stop stop) {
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

  private StationBeam beam(Probe probe, BeamStyle style, int loads, Effort effort) {
    double[] priority =
        Arrays.stream(probe.lengths())
            .map(time -> time * (1 + NOISE * random.nextDouble()))
            .toArray();
    List<LineEnd> ends = direction.ends(back -> new LineEnd(probe, back, priority));
    StationBeam.Setup setup =
        LoadMeasure.of(probe).varied(probe, ends, (long) STEPS_PER_LOAD * loads, style, random);
    return new StationBeam(probe, setup, run.memory(), effort);
  }
}
