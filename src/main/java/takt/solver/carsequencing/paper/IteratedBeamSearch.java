package takt.solver.carsequencing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.PruningRule;
import takt.core.Run;
import takt.search.Engines;
import takt.search.Widening;
import takt.solver.carsequencing.bound.PartialSolution;
import takt.solver.carsequencing.data.CarTypes;
import takt.solver.carsequencing.data.IdealPositions;
import takt.solver.sequence.data.MixRuns;
import takt.spec.carsequencing.CarModel;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.RatioRule;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/**
 * The iterated beam search of Yavuz: a list of nodes per depth, of which each pass expands the
 * best. A node branches on the models without a reduced cost, and goes back as a stem that forbids
 * them.
 */
public final class IteratedBeamSearch {
  /** The dominance rules, which can be switched off. */
  enum Rule implements PruningRule.Dominance {
    /**
     * Of two prefixes with the same copies and the same recent cars, only the cheaper goes on,
     * since both have the same completions. The search knows no plant rule, so it sees only
     * instances without them.
     */
    MERGING
  }

  private static final Parameter<Set<Rule>> OFF = Parameter.off(Rule.class);
  private static final Parameter<Integer> WIDTH =
      Parameter.integer("width", 30, 1, 1_000_000, "the nodes per depth in each pass");
  private static final double TIE = 0.001;
  private static final int MEMORY_SHARE = 4;

  private record Node(long bound, long number, BitSet possible) {}

  private final Run<CspLevelInstance, Sequence> run;
  private final PartialSolution partial;
  private final List<PriorityQueue<Node>> lists;
  private final List<RatioRule> rules;
  private final IdealPositions ideal;
  private final boolean merges;

  /** The cheapest prefix so far for each count vector with each option's recent cars. */
  private final Map<List<Integer>, Long> cheapest = new HashMap<>();

  private long nodes;

  private IteratedBeamSearch(Run<CspLevelInstance, Sequence> run) {
    this.run = run;
    partial = new PartialSolution(run.instance());
    rules = CarTypes.of(run.instance().orders()).rules();
    ideal = new IdealPositions(run.instance());
    merges = !run.get(OFF).contains(Rule.MERGING);
    lists =
        Stream.generate(
                () ->
                    new PriorityQueue<>(
                        Comparator.comparingLong(Node::bound).thenComparingLong(Node::number)))
            .limit(run.instance().mix().units() + 1L)
            .toList();
  }

  public static List<Method<CspLevelInstance, Sequence>> methods() {
    return Stream.<Method<CspLevelInstance, Sequence>>of(
            new Method<>(
                "ibs",
                Method.Kind.EXACT,
                "the paper's iterated beam search, with propagation and the assignment bound",
                List.of(WIDTH, OFF),
                run -> new IteratedBeamSearch(run).search()),
            new Method<>(
                "repair",
                Method.Kind.CONSTRUCTIVE,
                "the paper's dive along zero reduced costs",
                List.of(),
                IteratedBeamSearch::repair))
        .map(
            method ->
                method.admitting(
                    run -> Engines.refuse(run, PartialSolution.tooLarge(run.instance()))))
        .toList();
  }

  /**
   * Fixes each position with one free model, or else the first open one; gives up at a dead end.
   */
  private static void repair(Run<CspLevelInstance, Sequence> run) {
    PartialSolution partial = new PartialSolution(run.instance());
    List<CarModel> models = run.instance().orders().models();
    while (!run.requested() && partial.specify(Long.MAX_VALUE)) {
      int[] open =
          IntStream.range(0, run.instance().mix().units()).filter(partial::isOpen).toArray();
      if (partial.solution().isPresent() || open.length == 0) {
        partial.solution().ifPresent(order -> MixRuns.offer(run, order));
        return;
      }
      int[] settled =
          Arrays.stream(open).filter(position -> partial.free(position).length == 1).toArray();
      for (int position : settled.length > 0 ? settled : new int[] {open[0]}) {
        partial.assign(
            position,
            Arrays.stream(partial.free(position))
                .boxed()
                .max(Comparator.comparingInt(model -> models.get(model).options().size()))
                .orElseThrow());
      }
    }
  }

  private void search() {
    repair(run);
    keep(-1);
    Mix mix = run.instance().mix();
    long room =
        run.memory()
            / MEMORY_SHARE
            / (200 + (long) mix.units() * mix.models() / 8 + 30L * (mix.models() + mix.units()));
    while (!run.requested() && lowest() < Long.MAX_VALUE && nodes < room) {
      double tied = lowest() + TIE * ideal.scale();
      for (int depth = 0; depth < lists.size(); depth++) {
        PriorityQueue<Node> list = lists.get(depth);
        for (int taken = 0;
            !list.isEmpty()
                && (taken < run.get(WIDTH) || list.element().bound() <= tied)
                && !run.requested();
            taken++) {
          expand(list.remove(), depth);
        }
      }
      Widening.conclude(run, lowest());
    }
    Widening.conclude(run, lowest());
  }

  private long lowest() {
    return lists.stream()
        .filter(list -> !list.isEmpty())
        .mapToLong(list -> list.element().bound())
        .min()
        .orElse(Long.MAX_VALUE);
  }

  private void expand(Node node, int depth) {
    partial.load(node.possible());
    if (node.bound() >= run.bestOr(Long.MAX_VALUE)
        || !partial.specify(run.bestOr(Long.MAX_VALUE))) {
      return;
    }
    BitSet parent = partial.save();
    int[] free = partial.free(depth);
    for (int model : free) {
      partial.load(parent);
      partial.assign(depth, model);
      keep(depth);
    }
    partial.load(parent);
    Arrays.stream(free).forEach(model -> partial.forbid(depth, model));
    keep(depth);
  }

  /**
   * Puts the partial solution on its list, unless it is solved, refuted or dominated. A node that
   * is no deeper than its parent is a stem. It has lost some of its branches, so it takes no part
   * in dominance.
   */
  private void keep(int parentDepth) {
    if (partial.specify(run.bestOr(Long.MAX_VALUE))) {
      Optional<int[]> solution = partial.solution();
      solution.ifPresent(order -> MixRuns.offer(run, order));
      int[] prefix = partial.prefix();
      if (solution.isEmpty()
          && prefix.length < lists.size() - 1
          && (prefix.length == parentDepth || !merges || isCheapest(prefix))) {
        lists.get(prefix.length).add(new Node(partial.bound(), nodes++, partial.save()));
      }
    }
  }

  private boolean isCheapest(int[] prefix) {
    List<Integer> state = new ArrayList<>(Collections.nCopies(run.instance().mix().models(), 0));
    Arrays.stream(prefix).forEach(model -> state.set(model, state.get(model) + 1));
    for (RatioRule rule : rules) {
      state.add(-1);
      IntStream.range(Math.max(0, prefix.length + 1 - rule.window()), prefix.length)
          .filter(position -> run.instance().has(prefix[position], rule))
          .forEach(state::add);
    }
    long cost = ideal.score(prefix);
    boolean cheaper = cost < cheapest.getOrDefault(state, Long.MAX_VALUE);
    cheapest.merge(state, cost, Math::min);
    return cheaper;
  }
}
