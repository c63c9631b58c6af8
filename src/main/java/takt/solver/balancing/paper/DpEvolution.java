package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Workers;
import takt.search.ObjectiveProbing;
import takt.search.SteadyStateGa;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.ApartPairs;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.TimeLimit;
import takt.spec.balancing.LineBalance;

/**
 * The hybrid genetic algorithm of Álvarez-Miranda et al. (2021) and its two controls. An individual
 * perturbs the bounded dynamic program, which is run just below the best line; its fitness is the
 * last stage that still had a state. Gene 0 is the direction.
 */
public final class DpEvolution implements SteadyStateGa.Genome {
  /** What the other genes mean. */
  private enum Encoding {
    /** Each is a pair of tasks that may not share a station. */
    PAIRS,
    /** Each is a task's priority in the enumeration. */
    KEYS
  }

  private static final Parameter<Integer> WIDTH = StationDp.widthParameter(500);
  private static final Parameter<Integer> TRANSITIONS = StationDp.transitionsParameter(50);
  private static final Parameter<Integer> PAIRS =
      Parameter.integer("pairs", 20, 0, 10_000, "incompatible pairs per individual (l)");
  private static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 100, 2, 100_000, "individuals");
  private static final Parameter<Double> MUTATION =
      Parameter.number("mutation", 0.03, 0, 1, "the chance that a gene mutates");
  private static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 0, Integer.MAX_VALUE, "the most individuals per thread");

  private final Run<? extends ProbedLine, LineBalance> run;
  private final Encoding encoding;
  private final StationDp dp;
  private final int tasks;

  private DpEvolution(Run<? extends ProbedLine, LineBalance> run, Encoding encoding) {
    this.run = run;
    this.encoding = encoding;
    dp = new StationDp(run.get(WIDTH), run.get(TRANSITIONS), run.memory());
    tasks = run.instance().tasks().count();
  }

  public static <I extends ProbedLine> Method<I, LineBalance> ibtGa() {
    return new Method<>(
        "ibt-ga",
        Method.Kind.CONSTRUCTIVE,
        "evolves incompatible task pairs that steer bdp",
        List.of(WIDTH, TRANSITIONS, PAIRS, POPULATION, MUTATION, STEPS),
        run -> new DpEvolution(run, Encoding.PAIRS).evolve());
  }

  public static <I extends ProbedLine> Method<I, LineBalance> ibtSampling() {
    return new Method<>(
        "ibt-sampling",
        Method.Kind.CONSTRUCTIVE,
        "draws incompatible task pairs that steer bdp",
        List.of(WIDTH, TRANSITIONS, PAIRS, STEPS),
        run -> new DpEvolution(run, Encoding.PAIRS).sample());
  }

  public static <I extends ProbedLine> Method<I, LineBalance> rkGa() {
    return new Method<>(
        "rk-ga",
        Method.Kind.CONSTRUCTIVE,
        "evolves random keys that order the tasks of bdp",
        List.of(WIDTH, TRANSITIONS, POPULATION, MUTATION, STEPS),
        run -> new DpEvolution(run, Encoding.KEYS).evolve());
  }

  @Override
  public int length() {
    return 1 + (encoding == Encoding.KEYS ? tasks : tasks < 2 ? 0 : run.get(PAIRS));
  }

  @Override
  public long randomGene(int position, Random random) {
    if (position == 0) {
      return random.nextInt(2);
    }
    if (encoding == Encoding.KEYS) {
      return random.nextInt();
    }
    int first = random.nextInt(tasks);
    return (long) first * tasks + (first + 1 + random.nextInt(tasks - 1)) % tasks;
  }

  @Override
  public long mutated(int position, long gene, Random random) {
    return position == 0 ? 1 - gene : randomGene(position, random);
  }

  @Override
  public long fitness(long[] genes) {
    ObjectiveProbing probing = ProbedLine.probing(run);
    while (probing.open()) {
      LineSearchResult result = decode(genes, run.instance().target(probing.high()));
      if (result.report(run) != SearchStatus.SOLVED) {
        return result.depth();
      }
    }
    return 0;
  }

  private LineSearchResult decode(long[] genes, Target target) {
    boolean back = genes[0] == 1;
    LongStream rest = Arrays.stream(genes).skip(1);
    if (encoding == Encoding.KEYS) {
      return dp.search(StationDp.prepare(target), back, rest.asDoubleStream().toArray(), run);
    }
    List<int[]> pairs =
        rest.mapToObj(gene -> new int[] {(int) (gene / tasks), (int) (gene % tasks)}).toList();
    Probe probe =
        StationDp.prepare(target.withLimit(TimeLimit.of(target, new ApartPairs(tasks, pairs))));
    return dp.search(probe, back, StationDp.standardOrder(probe, back), run);
  }

  private void evolve() {
    repeat(new SteadyStateGa(this, run.get(POPULATION), run.get(MUTATION))::step);
  }

  private void sample() {
    repeat(random -> fitness(random(random)));
  }

  private void repeat(Consumer<Random> step) {
    dp.bisect(run);
    Workers.start(
            run.threads(),
            thread -> {
              Random random = new Random(run.seed() + thread);
              for (int left = run.get(STEPS); left > 0 && !run.requested(); left--) {
                step.accept(random);
              }
            })
        .await();
  }
}
