package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * Beams for a line whose stations have few loads that are full enough, because they must fill both
 * time and area or hold the right tasks for a radius. They rank by a {@link CompletionEstimate},
 * and grow wider each round.
 */
final class EstimateBeamSubsolver implements Portfolio.Subsolver {
  private static final double GROWTH = 1.3;
  private static final int LOADS = 20;
  private static final int FEWEST_SUBSETS = 300;
  private static final int MOST_SUBSETS = 2000;

  /** Where loads are enumerated instead, that gets about as much work. */
  private static final int STEPS_PER_SUBSET = 4;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final Direction direction;
  private final ObjectiveProbing probing;
  private final SplittableRandom random;
  private final int maxWidth;
  private double width = 12;
  private long work;
  private boolean useful;

  EstimateBeamSubsolver(
      Run<? extends ProbedLine, LineBalance> run,
      ProbeCache probes,
      Direction direction,
      SplittableRandom random) {
    this.run = run;
    this.probes = probes;
    this.direction = direction;
    this.random = random;
    probing = ProbedLine.probing(run);
    maxWidth = StationBeam.widestFor(run.instance().tasks().count(), run.memory() / 16);
  }

  @Override
  public Portfolio.Step step() {
    work = 0;
    useful = false;
    probing.descend(this::ask);
    width = Math.min(maxWidth, width * GROWTH);
    return new Portfolio.Step(work, useful, probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    Probe probe = probes.at(value).probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    int size = random.nextInt(FEWEST_SUBSETS, MOST_SUBSETS);
    List<LoadSource> ends = direction.ends(back -> loads(probe, end(probe, back), size));
    Effort effort = Effort.unlimited(stop);
    SearchStatus answer =
        new StationBeam(
                probe,
                new CompletionEstimate(probe, random),
                new StationBeam.Setup(ends, new BeamGuide(new long[probe.target().tasks()], 1)),
                run.memory(),
                effort)
            .search((int) width, LOADS)
            .report(run);
    work += effort.spent();
    useful |= answer == SearchStatus.SOLVED;
    return answer;
  }

  private static LoadSource loads(Probe probe, LineEnd end, int subsets) {
    return TwoSizes.describes(probe.target())
        ? new PairedLoads(probe, end, subsets)
        : LoadMeasure.of(probe).loads(probe, end, (long) STEPS_PER_SUBSET * subsets, false);
  }

  /** The first candidates are the large tasks and those that hold up many others. */
  private LineEnd end(Probe probe, boolean back) {
    double[] priority = probe.limit().taskShares();
    double perDescendant = random.nextDouble(5) / priority.length;
    Arrays.setAll(
        priority,
        task ->
            priority[task] * random.nextDouble(1, 1.3)
                + perDescendant
                    * Bits.count(probe.target().graph().seenFrom(back).descendants(task)));
    return new LineEnd(probe, back, priority);
  }
}
