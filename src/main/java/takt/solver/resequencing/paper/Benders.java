package takt.solver.resequencing.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import takt.core.Engine;
import takt.core.LinearModel.Sum;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.search.Effort;
import takt.search.Engines;
import takt.search.Widening;
import takt.solver.resequencing.bound.LevelingBound;
import takt.solver.resequencing.data.PbsData;
import takt.solver.resequencing.data.PbsFragment;
import takt.solver.resequencing.data.PbsState;
import takt.solver.resequencing.local.LaneChoice;
import takt.solver.resequencing.local.LevelMatch;
import takt.solver.resequencing.mip.PbsLinearModel;
import takt.spec.resequencing.PbsInstance;
import takt.spec.resequencing.StoragePlan;

/** The logic-based Benders decompositions of Guo, Côté, Zhang and Miao. */
public final class Benders {
  private static final Parameter<Boolean> MATCH =
      Parameter.flag("match", true, "whether level-match is tried before the second level");
  private static final Parameter<Set<OvertakingCuts.Kind>> OFF =
      Parameter.off(OvertakingCuts.Kind.class);

  private final Run<PbsInstance, StoragePlan> run;
  private final PbsData shift;
  private final LevelingBound leveling;
  private final List<OvertakingCuts.Cut> cuts = new ArrayList<>();

  private Benders(Run<PbsInstance, StoragePlan> run) {
    this.run = run;
    shift = new PbsData(run.instance());
    leveling = new LevelingBound(shift);
  }

  public static List<Method<PbsInstance, StoragePlan>> methods(
      Function<PbsInstance, Optional<String>> tooLarge) {
    return Stream.of(
            new Method<PbsInstance, StoragePlan>(
                "lbbd",
                Method.Kind.EXACT,
                "two levels: the upstream order, then all the rest",
                List.of(),
                run -> {
                  Benders benders = new Benders(run);
                  benders.iterate(
                      UpstreamMasters.positional(benders.shift, run), benders::inOneModel);
                }),
            nested(
                "nlbbd",
                "three levels: the upstream order, the assembly order, the lanes",
                UpstreamMasters::positional),
            nested(
                "nlbbd-ksp",
                "the same, with the upstream orders as k shortest paths",
                UpstreamMasters::shortestPaths),
            nested(
                "nlbbd-flow", "the same, with the upstream order as a flow", UpstreamMasters::flow))
        .map(
            method ->
                method
                    .on(Engine.MIP)
                    .admitting(run -> Engines.refuse(run, tooLarge.apply(run.instance()))))
        .toList();
  }

  private static Method<PbsInstance, StoragePlan> nested(
      String name,
      String description,
      BiFunction<PbsData, Run<?, ?>, UpstreamMasters.Master> master) {
    return new Method<>(
        name,
        Method.Kind.EXACT,
        description,
        List.of(MATCH, OFF),
        run -> {
          Benders benders = new Benders(run);
          benders.iterate(master.apply(benders.shift, run), benders::levelByLevel);
        });
  }

  /**
   * All cheaper upstream orders have been solved, so each one's cost plus Delta bounds what is
   * left.
   */
  private void iterate(UpstreamMasters.Master master, Predicate<int[]> solved) {
    AtomicBoolean goesOn = new AtomicBoolean(true);
    while (goesOn.get() && !run.requested()) {
      SearchStatus status =
          master.next(
              pairs -> {
                Widening.conclude(run, shift.upstreamCost(pairs) + leveling.bound());
                goesOn.set(!run.requested() && solved.test(pairs));
              });
      if (status == SearchStatus.INFEASIBLE) {
        Widening.conclude(run, Long.MAX_VALUE);
      }
      goesOn.compareAndSet(true, status == SearchStatus.SOLVED);
    }
  }

  private boolean inOneModel(int[] pairs) {
    return solve(
            new PbsLinearModel(PbsFragment.downstream(shift, pairs)).withLanes(),
            state -> run.offer(state.plan(shift)))
        != SearchStatus.UNKNOWN;
  }

  /** False if a limit ended it before this order's best plan was known. */
  private boolean levelByLevel(int[] pairs) {
    Optional<PbsState> matched =
        run.get(MATCH)
            ? LevelMatch.match(shift, leveling, pairs, false, new SplittableRandom(run.seed()))
            : Optional.empty();
    if (matched.isPresent()
        && run.offer(matched.get().plan(shift)) == shift.upstreamCost(pairs) + leveling.bound()) {
      return true;
    }
    while (!run.requested()) {
      PbsLinearModel second = new PbsLinearModel(PbsFragment.downstream(shift, pairs));
      cuts.forEach(
          cut ->
              second.model.limit(
                  Sum.total(
                      cut.positions().entrySet().stream()
                          .map(pair -> second.goesTo[pair.getKey()][pair.getValue()])
                          .toArray(Sum[]::new)),
                  cut.most()));
      List<PbsState> found = new ArrayList<>();
      SearchStatus status = solve(second, found::add);
      if (status != SearchStatus.SOLVED || hasLanes(found.get(found.size() - 1))) {
        return status != SearchStatus.UNKNOWN;
      }
    }
    return false;
  }

  /** The third level. If it fails, cuts are added, which hold for every upstream order. */
  private boolean hasLanes(PbsState state) {
    OvertakingCuts overtaking = new OvertakingCuts(shift, state.positions);
    List<OvertakingCuts.Cut> broken = overtaking.broken(run.get(OFF));
    Optional<int[]> lanes =
        broken.isEmpty()
            ? new LaneChoice(shift, state.positions, Effort.unlimited(run)).find()
            : Optional.empty();
    lanes.ifPresentOrElse(
        found -> run.offer(new PbsState(state.models, found, state.positions).plan(shift)),
        () -> cuts.addAll(broken.isEmpty() ? List.of(overtaking.whole()) : broken));
    return lanes.isPresent();
  }

  private SearchStatus solve(PbsLinearModel storage, Consumer<PbsState> plans) {
    LinearEngine.MIP.requireResolvable(storage.model, run);
    run.bestScore()
        .ifPresent(best -> storage.model.atMost(storage.model.objective(), best.value() - 1));
    return LinearEngine.MIP.solve(
        storage.formulation(),
        Budget.slice(run, run, run.seed(), Budget.UNLIMITED),
        plans,
        bound -> {});
  }
}
