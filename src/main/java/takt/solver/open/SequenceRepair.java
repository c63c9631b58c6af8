package takt.solver.open;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import takt.core.Limits;
import takt.engine.Budget;

/**
 * Finds a valid sequence near one that is not, on the problem's open model. From left to right each
 * position keeps its model if it can. The others are filled anew, with ever more of their
 * neighbours until that succeeds.
 */
final class SequenceRepair {
  /** No variable has this value. */
  private static final int UNKNOWN = SequenceDecisions.NONE - 1;

  private static final long NODES = 2000;
  private static final int TRIES_PER_SIZE = 3;

  private SequenceRepair() {}

  static <I, S> Optional<S> near(OpenProblem<I, S> problem, I instance, S broken, Limits limits) {
    Random random = new Random(1);
    Optional<OpenModel<S>> open = problem.openModel(instance, null, limits, random);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    if (!(open.get().decisions() instanceof SequenceDecisions decisions)) {
      throw OpenProblem.cannotRepair(problem);
    }
    open.get().formulation().model().clearObjective();
    ExtendedModel<S> model =
        new ExtendedModel<>(open.get(), problem.sense(), plan -> problem.check(instance, plan));
    List<String> ids = new ArrayList<>();
    problem.format().writeSolution(broken).path("sequence").forEach(id -> ids.add(id.asText()));
    int[] values = values(decisions, ids);
    BitSet conflicts =
        model.conflicts(null, values, IntStream.range(0, values.length).toArray(), limits);
    List<S> found = new ArrayList<>();
    for (int size = 0;
        found.isEmpty() && size <= 4 * values.length && !limits.requested();
        size = 2 * size + 2) {
      for (int tries = 0; found.isEmpty() && tries < TRIES_PER_SIZE; tries++) {
        BitSet free = around(conflicts, size, decisions, values, random);
        Budget budget =
            new Budget(limits, limits.secondsLeft(), 1, 1, NODES + 4L * free.cardinality(), 0);
        model.solve(null, values, free, budget, found::add);
      }
    }
    return found.stream().findFirst();
  }

  private static int[] values(SequenceDecisions decisions, List<String> ids) {
    int known = Math.min(ids.size(), decisions.modelAt().size());
    return IntStream.range(0, decisions.variables().length)
        .map(at -> at < known ? decisions.models().indexOf(ids.get(at)) : -1)
        .map(index -> index < 0 ? UNKNOWN : index)
        .toArray();
  }

  /** Where the checker alone sees the fault there is no conflict, and any place will do. */
  private static BitSet around(
      BitSet conflicts, int size, Decisions decisions, int[] values, Random random) {
    BitSet free = (BitSet) conflicts.clone();
    if (size > 0) {
      IntStream.concat(conflicts.stream(), IntStream.of(random.nextInt(values.length)))
          .forEach(centre -> free.or(decisions.fragment(values, centre, size, random)));
    }
    return free;
  }
}
