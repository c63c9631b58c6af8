package takt.resequencing.emission;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Front;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Problem;
import takt.format.Format;
import takt.format.Json;
import takt.report.Drawing;
import takt.report.Fact;
import takt.report.PlanView;
import takt.resequencing.Cars;
import takt.resequencing.Changeovers;
import takt.resequencing.LaneMaps;
import takt.resequencing.Steps;
import takt.search.Engines;
import takt.spec.Catalogue;
import takt.spec.Score;
import takt.spec.Sense;
import takt.spec.Verdict;

/** The problem {@code paint-emission}. */
public final class PaintEmission implements Problem<EmissionInstance, EmissionPlan> {
  private static final Parameter<Integer> CARS =
      Parameter.integer("cars", 50, 1, Changeovers.MAX_CARS, "the number of cars");
  private static final Parameter<Integer> COLORS =
      Parameter.integer("colors", 3, 1, Changeovers.MAX_COLORS, "the number of colours");
  private static final Parameter<Integer> LANES =
      Parameter.integer("lanes", 10, 1, EmissionFormat.MAX_LANES, "the number of lanes");

  @Override
  public String id() {
    return "paint-emission";
  }

  @Override
  public String title() {
    return "Paint emissions against lateness in assembly: the Pareto front";
  }

  @Override
  public Sense sense() {
    return Sense.MIN;
  }

  @Override
  public boolean seeksFront() {
    return true;
  }

  @Override
  public String objectiveName() {
    return "emission, tardiness";
  }

  @Override
  public Format<EmissionInstance, EmissionPlan> format() {
    return new EmissionFormat();
  }

  @Override
  public Verdict check(EmissionInstance instance, EmissionPlan plan) {
    return EmissionChecker.check(instance, plan);
  }

  @Override
  public Optional<String> evidentInfeasibility(EmissionInstance instance) {
    long room = IntStream.range(0, instance.lanes()).mapToLong(instance::capacity).sum();
    return room < instance.cars().size()
        ? Optional.of(
            "the lanes take %d cars in all, but there are %d."
                .formatted(room, instance.cars().size()))
        : Optional.empty();
  }

  @Override
  public ObjectNode details(EmissionInstance instance, EmissionPlan plan) {
    return Json.object().set("steps", steps(instance, plan).json());
  }

  @Override
  public PlanView view(EmissionInstance instance, EmissionPlan plan) {
    return new PlanView(
        List.of(
            new Fact(
                "lanes used",
                Long.toString(plan.lanes().stream().filter(lane -> !lane.isEmpty()).count()))),
        steps(instance, plan).chart(),
        () -> drawings(instance, plan));
  }

  private static List<Drawing> drawings(EmissionInstance instance, EmissionPlan plan) {
    Map<String, Integer> laneOf = laneOf(plan);
    LaneMaps maps =
        new LaneMaps(
            instance.ids()::id, instance.cars().stream().map(EmissionInstance.Car::color).toList());
    IntFunction<String> lane = car -> laneOf.getOrDefault(instance.ids().id(car), 0).toString();
    int[] paint = Cars.order(instance.ids(), plan.sequence().cars());
    int[] assembly = Cars.order(instance.ids(), plan.assemblySequence().cars());
    return List.of(
        maps.order("Paint shop", paint, "to lane", lane),
        maps.lanes("lane", paint, lane, assembly),
        maps.order("Assembly", assembly, "from lane", lane));
  }

  @Override
  public List<Bound<EmissionInstance>> bounds() {
    return List.of(
        new Bound<>(
            "ideal-point",
            true,
            (instance, stop) -> new IdealPoint(new Bank(instance), stop).bound()));
  }

  @Override
  public List<Method<EmissionInstance, EmissionPlan>> methods() {
    return EmissionMethods.all();
  }

  @Override
  public LinearModel linearModel(EmissionInstance instance) {
    Engines.requireModel(EmissionMethods.tooLarge(instance, Engine.MIP));
    return BankModels.whole(new Bank(instance), Score.of(Front.ANY, Front.ANY))
        .linear(1, 1)
        .model();
  }

  @Override
  public ExportedObjective exportedObjective(EmissionInstance instance) {
    return ExportedObjective.scaled(
        "emission + tardiness", 1, "An optimum is one point of the front.");
  }

  @Override
  public Generator<EmissionInstance> generator() {
    return new Generator<>(List.of(CARS, COLORS, LANES), PaintEmission::draw);
  }

  /**
   * A change to a darker colour costs 100 to 200 per shade between, and the change back three
   * quarters of that.
   */
  private static EmissionInstance draw(Choices choices, Random random) {
    int count = choices.get(CARS);
    List<EmissionInstance.Car> cars =
        Stream.generate(
                () ->
                    new EmissionInstance.Car(
                        Integer.toString(1 + random.nextInt(choices.get(COLORS))),
                        1 + random.ints(count - 1L, 0, 2).sum(),
                        random.nextInt(1, 11)))
            .limit(count)
            .toList();
    List<String> colors = cars.stream().map(EmissionInstance.Car::color).distinct().toList();
    int[] shade = colors.stream().mapToInt(Integer::parseInt).toArray();
    int[][] cost = new int[shade.length][shade.length];
    for (int from = 0; from < shade.length; from++) {
      for (int to = 0; to < shade.length; to++) {
        if (shade[from] < shade[to]) {
          double amount = 100 * random.nextDouble(1, 2) * (shade[to] - shade[from]);
          cost[from][to] = (int) Math.round(amount);
          cost[to][from] = (int) Math.round(0.75 * amount);
        }
      }
    }
    return new EmissionInstance(
        choices.get(LANES),
        List.of(),
        new Changeovers(new Catalogue("color", colors), cost, shade.length),
        Catalogue.numbered("car", "", count),
        cars);
  }

  /**
   * Side by side: the car that is painted and its lane, and the car that is assembled and its lane.
   */
  private static Steps steps(EmissionInstance instance, EmissionPlan plan) {
    Map<String, Integer> laneOf = laneOf(plan);
    int[] paint = Cars.order(instance.ids(), plan.sequence().cars());
    int[] assembly = Cars.order(instance.ids(), plan.assemblySequence().cars());
    Steps steps = new Steps("paint", "color", "entryLane", "assemble", "exitLane", "late");
    for (int at = 0; at < Math.min(paint.length, assembly.length); at++) {
      String painted = instance.ids().id(paint[at]);
      String assembled = instance.ids().id(assembly[at]);
      steps.add(
          painted,
          instance.cars().get(paint[at]).color(),
          laneOf.get(painted),
          assembled,
          laneOf.get(assembled),
          Math.max(0, at + 1 - instance.cars().get(assembly[at]).due()));
    }
    return steps;
  }

  private static Map<String, Integer> laneOf(EmissionPlan plan) {
    Map<String, Integer> laneOf = new HashMap<>();
    IntStream.range(0, plan.lanes().size())
        .forEach(lane -> plan.lanes().get(lane).forEach(id -> laneOf.put(id, lane + 1)));
    return laneOf;
  }
}
