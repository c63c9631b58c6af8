package takt.carsequencing.method;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import takt.carsequencing.Goal;
import takt.carsequencing.SequencingInstance;
import takt.carsequencing.local.Arrangement;
import takt.carsequencing.local.Layout;
import takt.carsequencing.model.ChocoSequence;
import takt.carsequencing.model.Frame;
import takt.carsequencing.model.LinearSequence;
import takt.core.Engine;
import takt.core.Run;
import takt.engine.Choco;
import takt.engine.ChocoFormulation;
import takt.engine.Formulation;
import takt.search.Lns;
import takt.spec.sequence.Sequence;

/**
 * The LNS of the car sequencing problems. It walks sequences for the goal just beyond the best
 * solution and lowers their violations; a subproblem refills some positions, from the pool too.
 */
public final class RefillWalk implements Lns.Neighbourhoods<RefillWalk.Draft> {
  /** A sequence of the goal's length, which may be over its budget. */
  record Draft(Goal goal, Layout layout) {}

  private static final int BLOCK = 5;

  private final Run<? extends SequencingInstance, Sequence> run;

  RefillWalk(Run<? extends SequencingInstance, Sequence> run) {
    this.run = run;
    if (run.get(Lns.ENGINE) == Engine.CHOCO && start().layout().cost() > Choco.LARGEST_NUMBER) {
      throw run.decline(
          "its weighted violations are more than Choco's integers hold", "lns -P engine=cpsat");
    }
  }

  /** A position in a violated window, or any position if there is none. */
  public static int violatedPosition(Arrangement layout, RandomGenerator random) {
    int[] violated =
        IntStream.range(0, layout.length())
            .filter(position -> layout.blame(position) > 0)
            .toArray();
    return violated.length == 0
        ? random.nextInt(layout.length())
        : violated[random.nextInt(violated.length)];
  }

  /** Up to {@code size} consecutive positions around one. */
  public static IntStream stretch(Arrangement layout, int centre, int size) {
    int from = Math.max(0, Math.min(layout.length() - size, centre - size / 2));
    return IntStream.range(from, Math.min(layout.length(), from + size));
  }

  @Override
  public Draft start() {
    Goal goal = run.instance().goal(Math.max(0, SequencingProblem.bracket(run).high()));
    return new Draft(goal, Layout.toward(goal, run.bestSolution().orElseThrow()));
  }

  @Override
  public long cost(Draft draft) {
    return draft.layout().cost();
  }

  @Override
  public void reached(Draft draft) {
    if (cost(draft) <= draft.goal().budget()) {
      run.offer(draft.layout().sequence());
    }
  }

  @Override
  public List<Lns.Neighbourhood<Draft>> neighbourhoods() {
    return List.of(
        (draft, size, random) ->
            refill(
                draft,
                random,
                stretch(draft.layout(), violatedPosition(draft.layout(), random), size)),
        (draft, size, random) ->
            refill(
                draft,
                random,
                IntStream.concat(
                    stretch(draft.layout(), violatedPosition(draft.layout(), random), size / 2),
                    stretch(draft.layout(), random.nextInt(draft.layout().length()), size / 2))),
        (draft, size, random) ->
            refill(
                draft,
                random,
                IntStream.concat(
                    stretch(draft.layout(), violatedPosition(draft.layout(), random), BLOCK),
                    random.ints(size, 0, draft.layout().length()))));
  }

  /** No hint is given, so that an engine may come back with another filling of the same cost. */
  private static Lns.Subproblem<Draft> refill(Draft draft, Random random, IntStream positions) {
    Frame frame = new Frame(draft.goal(), draft.layout().types(), positions.toArray());
    Function<int[], Draft> decode =
        types -> new Draft(draft.goal(), new Layout(draft.goal(), frame.filled(types)));
    return new Lns.Subproblem<>() {
      @Override
      public ChocoFormulation<Draft> choco() {
        return new ChocoSequence(frame, (int) frame.currentCost())
            .minimise()
            .formulation(random, decode);
      }

      @Override
      public Formulation<Draft> linear() {
        return new LinearSequence(frame, null)
            .fillEveryPlace()
            .nameOptions()
            .minimiseViolations(0, frame.currentCost())
            .formulation(decode);
      }
    };
  }
}
