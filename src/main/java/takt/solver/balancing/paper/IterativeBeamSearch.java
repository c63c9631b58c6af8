package takt.solver.balancing.paper;

import java.util.List;
import java.util.Random;
import java.util.Set;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.core.Workers;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.exact.BeamGuide;
import takt.solver.balancing.exact.StationBeam;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/** Blum's iterative beam search: tiny beams find a first line, then wide ones try one unit less. */
public final class IterativeBeamSearch {
  /** The paper's two set-ups. */
  enum Variant {
    STANDARD(1, 0.05),
    LONG(10, 0.01);

    private final double patienceFactor;
    private final double narrowShare;

    Variant(double patienceFactor, double narrowShare) {
      this.patienceFactor = patienceFactor;
      this.narrowShare = narrowShare;
    }
  }

  private static final Parameter<Variant> VARIANT =
      Parameter.choice(
          "variant",
          Variant.STANDARD,
          "long is ten times as patient, and draws each beam's settings");
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 150, 1, 1_000_000, "partial lines kept per station");
  private static final Parameter<Integer> EXTENSIONS =
      Parameter.integer("extensions", 20, 1, 1_000_000, "loads drawn per partial line");
  private static final Parameter<Double> KAPPA1 =
      Parameter.number("kappa1", 0, -1, 1, "the weight of a task's time");
  private static final Parameter<Double> KAPPA2 =
      Parameter.number("kappa2", 1, -1, 1, "the weight of a task's successors");

  private static final Parameter<Double> PATIENCE =
      Parameter.number(
          "patience", 180, 0, 1e6, "seconds' worth of work on one value before giving up");

  /** The work that stands for one of the paper's seconds; counted, so that a run repeats itself. */
  private static final double STEPS_PER_SECOND = 1e8;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final Variant variant;
  private final Random random;

  private IterativeBeamSearch(Run<? extends ProbedLine, LineBalance> run, long seed) {
    this.run = run;
    this.variant = run.get(VARIANT);
    this.random = new Random(seed);
  }

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<>(
        "ibs",
        Method.Kind.CONSTRUCTIVE,
        "iterative beam search (Blum)",
        List.of(VARIANT, WIDTH, EXTENSIONS, KAPPA1, KAPPA2, PATIENCE),
        run -> {
          FirstLine.offer(run);
          IterativeBeamSearch first = new IterativeBeamSearch(run, run.seed());
          ProbedLine.probing(run)
              .ascend(
                  (value, stop) ->
                      first.beams(first.probe(value), 5, 2, false, Effort.unlimited(stop)));
          Workers.start(
                  run.threads(),
                  thread -> new IterativeBeamSearch(run, run.seed() + thread + 1).improve())
              .await();
        });
  }

  private void improve() {
    ObjectiveProbing probing = ProbedLine.probing(run);
    while (probing.open()) {
      long value = probing.high();
      if (probing.ask(value, this::persist) != SearchStatus.SOLVED && value == probing.high()) {
        return;
      }
    }
  }

  /** Repeats beams at one value: narrow ones for the first share of its allowance, then wide. */
  private SearchStatus persist(long value, Stop stop) {
    Probe probe = probe(value);
    double seconds = variant.patienceFactor * run.get(PATIENCE);
    Effort effort = new Effort((long) (seconds * STEPS_PER_SECOND), stop);
    double narrowSteps =
        variant.narrowShare * Math.min(seconds, run.limits().seconds()) * STEPS_PER_SECOND;
    boolean drawn = variant == Variant.LONG;
    SearchStatus answer = SearchStatus.UNKNOWN;
    while (answer != SearchStatus.SOLVED && !effort.exhausted() && !stop.requested()) {
      boolean narrow = effort.spent() < narrowSteps;
      int width = narrow ? 10 : run.get(WIDTH) + (drawn ? random.nextInt(101) : 0);
      int extensions = narrow ? 5 : run.get(EXTENSIONS) + (drawn ? random.nextInt(21) : 0);
      answer = beams(probe, width, extensions, drawn && random.nextBoolean(), effort);
    }
    return answer;
  }

  private Probe probe(long value) {
    return Probe.of(run.instance().target(value), Set.of());
  }

  private SearchStatus beams(
      Probe probe, int width, int extensions, boolean randomWeights, Effort effort) {
    double kappa1 = randomWeights ? random.nextDouble(-1, 1) : run.get(KAPPA1);
    double kappa2 = randomWeights ? random.nextDouble(-1, 1) : run.get(KAPPA2);
    return LineSearchResult.eitherWay(
            back -> {
              LoadSampler sampler = new LoadSampler(probe.target(), back, kappa1, kappa2, random);
              return new StationBeam(
                      probe,
                      new StationBeam.Setup(List.of(sampler), BeamGuide.leastIdle(probe)),
                      run.memory(),
                      effort)
                  .search(width, extensions);
            })
        .report(run);
  }
}
