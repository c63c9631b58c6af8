package takt.balancing.simple;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.SplittableRandom;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.station.Direction;
import takt.balancing.station.Finding;
import takt.balancing.station.Guide;
import takt.balancing.station.LineEnd;
import takt.balancing.station.LoadEnumerator;
import takt.balancing.station.Probe;
import takt.balancing.station.StationBeam;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Answer;
import takt.search.Bracket;
import takt.search.Effort;

/**
 * Beams just below the best line that grow wider each round and vary their guide and task order.
 */
final class BeamStrand implements Portfolio.Strand {
  private static final double GROWTH = Double.parseDouble(System.getProperty("growth", "1.5"));
  private static final double LEN = Double.parseDouble(System.getProperty("len", "-1"));
  private static final double PACK = Double.parseDouble(System.getProperty("pack", "-1"));
  private static final double NOISE = Double.parseDouble(System.getProperty("noise", "0.2"));
  private static final double LOADS = Double.parseDouble(System.getProperty("loads", "2"));

  private final Run<? extends SimpleLine, Line> run;
  private final Probes probes;
  private final Direction direction;
  private final Bracket bracket;
  private final Random random;
  private final int maxWidth;
  private double width = 8;
  private long work;

  BeamStrand(Run<? extends SimpleLine, Line> run, Probes probes, Direction direction) {
    this.run = run;
    this.probes = probes;
    this.direction = direction;
    bracket = SimpleLine.bracket(run);
    random = new Random(new SplittableRandom(run.seed() + direction.ordinal()).nextLong());
    maxWidth =
        StationBeam.widestFor(
            run.instance().tasks().count(), Runtime.getRuntime().maxMemory() / 16);
  }

  @Override
  public OptionalLong step() {
    work = 0;
    double length = LEN >= 0 ? LEN : 0.2 * Math.pow(random.nextDouble(), 3);
    double packing = PACK >= 0 ? PACK : random.nextBoolean() ? 0 : random.nextDouble();
    bracket.descend((value, stop) -> ask(value, length, packing, stop));
    width = Math.min(maxWidth, width * GROWTH);
    return bracket.open() ? OptionalLong.of(work) : OptionalLong.empty();
  }

  private Answer ask(long value, double length, double packing, Stop stop) {
    Probe probe = probes.at(value).probe();
    if (probe.refuted()) {
      return Answer.NO;
    }
    int loads = (int) (4 + LOADS * Math.sqrt(width));
    double[] priority =
        Arrays.stream(probe.target().time())
            .mapToDouble(time -> time * (1 + NOISE * random.nextDouble()))
            .toArray();
    List<LoadEnumerator> ends =
        direction.ends(
            back ->
                new LoadEnumerator(probe, new LineEnd(probe, back, priority))
                    .limitSteps(200L * loads));
    Effort effort = Effort.unlimited(stop);
    Finding finding =
        new StationBeam(probe, ends, Guide.of(probe, length, packing), effort)
            .search((int) width, loads);
    work += effort.spent();
    return finding.report(run);
  }
}
