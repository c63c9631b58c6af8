package takt.solver.mixedmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongBiFunction;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Limits;
import takt.core.Method;
import takt.core.Stop;
import takt.format.instance.Format;
import takt.format.mixedmodel.OrvFormat;
import takt.generator.MixedModelGenerators;
import takt.solver.mixedmodel.bound.ArcBounds;
import takt.solver.mixedmodel.bound.CorridorBound;
import takt.solver.mixedmodel.bound.NearVectors;
import takt.solver.mixedmodel.data.Deviation;
import takt.solver.mixedmodel.data.MergedModels;
import takt.solver.mixedmodel.exact.OrvSearch;
import takt.solver.mixedmodel.paper.GoalChasing;
import takt.spec.Score;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.sequence.Sequence;

/** The problem {@code orv}. */
public final class Orv extends LevelProblem {

  @Override
  public String id() {
    return "orv";
  }

  @Override
  public String title() {
    return "Output rate variation: the order that uses every component most evenly";
  }

  @Override
  public Format<LevelInstance, Sequence> format() {
    return new OrvFormat();
  }

  @Override
  public List<Bound<LevelInstance>> bounds() {
    return List.of(
        arcs("centred-steps", true, (bounds, stop) -> bounds.centred()),
        arcs("centred-steps-ends", true, (bounds, stop) -> bounds.centredWithEnds()),
        arcs("best-position", false, (bounds, stop) -> bounds.bestPosition()),
        arcs("best-positions", false, (bounds, stop) -> bounds.bestPositions()),
        arcs("transport", false, ArcBounds::transport),
        new Bound<>(
            "level-minima", false, (instance, limits) -> Score.of(levelMinima(instance, limits))));
  }

  @Override
  public Generator<LevelInstance> generator() {
    return MixedModelGenerators.orv();
  }

  @Override
  protected List<Method<LevelInstance, Sequence>> ownMethods() {
    List<Method<LevelInstance, Sequence>> methods = new ArrayList<>(OrvSearch.methods());
    methods.add(
        GoalChasing.method("goal-chasing", "adds the model that leaves the least deviation"));
    methods.add(
        GoalChasing.method(
            "goal-chasing-revised",
            "the same, without the size of the model's own step",
            GoalChasing.Change.REVISED));
    methods.add(
        GoalChasing.method(
            "symmetric", "goal chasing from both ends in turn", GoalChasing.Change.SYMMETRIC));
    methods.add(
        GoalChasing.method(
            "two-step",
            "goal chasing that looks two positions ahead",
            GoalChasing.Change.TWO_STEP));
    methods.add(
        GoalChasing.method(
            "rate-preserving",
            "goal chasing that breaks near ties to keep the rest in proportion",
            GoalChasing.Change.RATE_PRESERVING));
    return methods;
  }

  private static Bound<LevelInstance> arcs(
      String name, boolean quick, ToLongBiFunction<ArcBounds, Stop> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, stop) ->
            Score.of(bound.applyAsLong(new ArcBounds(new Deviation(instance)), stop)));
  }

  private static long levelMinima(LevelInstance instance, Limits limits) {
    Deviation deviation = new MergedModels(new Deviation(instance), true).deviation;
    return NearVectors.takes(deviation)
        ? new CorridorBound(deviation, limits.memory())
            .levelMinima(deviation.mix().levelOrder(), limits)
        : 0;
  }
}
