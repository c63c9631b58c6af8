package takt.carsequencing.csp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import takt.carsequencing.Goal;
import takt.carsequencing.local.Greedy;
import takt.carsequencing.local.Layout;
import takt.carsequencing.model.Frame;
import takt.carsequencing.model.LinearSequence;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Workers;
import takt.engine.Budget;
import takt.engine.Ending;
import takt.engine.LinearEngine;
import takt.sequence.Sequence;

/** What the papers' local searches share: a layout per thread, and a limit on their rounds. */
record Searcher(Run<CspInstance, Sequence> run, Goal goal, SplittableRandom random) {
  static final Parameter<Integer> STEPS =
      Parameter.integer(
          "steps", Integer.MAX_VALUE, 0, Integer.MAX_VALUE, "the most rounds per thread");

  private static final int GREEDY_RUNS = 10;

  /** Runs one independent search per thread. */
  static void onEachThread(Run<CspInstance, Sequence> run, Consumer<Searcher> search) {
    Goal goal = run.instance().goal(0);
    Workers.start(
            run.threads(),
            thread ->
                search.accept(new Searcher(run, goal, new SplittableRandom(run.seed() + thread))))
        .await();
  }

  /** The best of ten greedy sequences. */
  Layout greedyStart() {
    return Stream.generate(() -> new Layout(goal, Greedy.build(goal.fleet(), random)))
        .limit(run.requested() ? 1 : GREEDY_RUNS)
        .min(Comparator.comparingLong(Layout::cost))
        .orElseThrow();
  }

  /** Improves a layout round by round, and offers it whenever it is the best. */
  void repeat(Layout start, UnaryOperator<Layout> round) {
    Layout layout = start;
    offer(layout);
    for (int left = run.get(STEPS); left > 0 && layout.cost() > 0 && !run.requested(); left--) {
      layout = round.apply(layout);
      offer(layout);
    }
  }

  void offer(Layout layout) {
    if (layout.cost() < run.bestOr(Long.MAX_VALUE)) {
      run.offer(layout.sequence());
    }
  }

  /** Permutes some cars at no more cost, on SCIP; false if it could not finish within the nodes. */
  boolean permute(Layout layout, int[] positions, UnaryOperator<LinearSequence> form, long nodes) {
    Frame frame = new Frame(goal, layout.types(), positions);
    LinearSequence sequence =
        form.apply(new LinearSequence(frame, null).fillEveryPlace().nameOptions())
            .minimiseViolations(0, frame.currentCost());
    Consumer<int[]> adopt =
        types ->
            Arrays.stream(positions).forEach(position -> layout.replace(position, types[position]));
    return LinearEngine.MIP.solve(
            sequence.formulation(frame::filled),
            Budget.slice(run, run, random.nextLong(), nodes),
            adopt,
            bound -> {})
        == Ending.SOLVED;
  }
}
