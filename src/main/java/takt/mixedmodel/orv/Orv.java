package takt.mixedmodel.orv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import takt.core.Bound;
import takt.core.Generator;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Stop;
import takt.format.Format;
import takt.generator.MixGenerator;
import takt.mixedmodel.level.Deviation;
import takt.mixedmodel.level.LevelProblem;
import takt.mixedmodel.level.Measure;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The problem {@code orv}. */
public final class Orv extends LevelProblem<OrvInstance> {
  private static final Parameter<Integer> COMPONENTS =
      Parameter.integer("components", 4, 1, OrvFormat.MAX_COMPONENTS, "the number of components");
  private static final Parameter<Integer> USAGE =
      Parameter.integer("usage", 5, 1, 1000, "the most of a component in one unit");

  @Override
  public String id() {
    return "orv";
  }

  @Override
  public String title() {
    return "Output rate variation: the order that uses every component most evenly";
  }

  @Override
  public Format<OrvInstance, Sequence> format() {
    return new OrvFormat();
  }

  @Override
  public List<Bound<OrvInstance>> bounds() {
    return List.of(
        arcs("centred-steps", true, (bounds, stop) -> bounds.centred()),
        arcs("centred-steps-ends", true, (bounds, stop) -> bounds.centredWithEnds()),
        arcs("best-position", false, (bounds, stop) -> bounds.bestPosition()),
        arcs("best-positions", false, (bounds, stop) -> bounds.bestPositions()),
        arcs("transport", false, ArcBounds::transport),
        new Bound<>(
            "level-minima", false, (instance, stop) -> Score.of(levelMinima(instance, stop))));
  }

  @Override
  public Generator<OrvInstance> generator() {
    return new Generator<>(
        List.of(MixGenerator.MODELS, MixGenerator.UNITS, COMPONENTS, USAGE),
        (choices, random) -> {
          Mix mix = MixGenerator.mix(choices, false, random);
          int[][] usage = new int[mix.models()][];
          Arrays.setAll(
              usage,
              model -> random.ints(choices.get(COMPONENTS), 0, choices.get(USAGE) + 1).toArray());
          return new OrvInstance(
              Catalogue.numbered("component", "C", choices.get(COMPONENTS)),
              new Deviation(mix, usage, Measure.SQUARED));
        });
  }

  @Override
  protected String component(OrvInstance instance, int number) {
    return instance.components().id(number);
  }

  @Override
  protected List<Method<OrvInstance, Sequence>> ownMethods() {
    List<Method<OrvInstance, Sequence>> methods = new ArrayList<>(OrvSearch.methods());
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

  private static Bound<OrvInstance> arcs(
      String name, boolean quick, ToLongBiFunction<ArcBounds, Stop> bound) {
    return new Bound<>(
        name,
        quick,
        (instance, stop) -> Score.of(bound.applyAsLong(new ArcBounds(instance.deviation()), stop)));
  }

  private static long levelMinima(OrvInstance instance, Stop stop) {
    Deviation deviation = new Kinds(instance.deviation()).deviation;
    return NearVectors.takes(deviation)
        ? new Corridor(deviation).levelMinima(deviation.mix().levelOrder(), stop)
        : 0;
  }
}
