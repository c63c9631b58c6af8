package takt.solver.carsequencing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.ExportedObjective;
import takt.core.Generator;
import takt.core.LinearModel;
import takt.core.Method;
import takt.engine.ChocoFormulation;
import takt.format.Format;
import takt.format.Json;
import takt.format.carsequencing.SequenceFormat;
import takt.generator.CspLevelGenerator;
import takt.report.Fact;
import takt.report.PlanView;
import takt.search.Engines;
import takt.solver.carsequencing.bound.PartialSolution;
import takt.solver.carsequencing.exact.LevelSearch;
import takt.solver.carsequencing.mip.LinearLevel;
import takt.solver.carsequencing.paper.IteratedBeamSearch;
import takt.solver.sequence.MixProblem;
import takt.solver.sequence.cp.ChocoOrder;
import takt.solver.sequence.mip.LinearOrder;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.carsequencing.Counting;
import takt.spec.carsequencing.CspLevelInstance;
import takt.spec.carsequencing.Orders;
import takt.spec.carsequencing.SequenceChecker;
import takt.spec.sequence.Sequence;

/** The problem {@code csp-level}. */
public final class CspLevel extends MixProblem<CspLevelInstance> {
  @Override
  public String id() {
    return "csp-level";
  }

  @Override
  public String title() {
    return "Level car sequencing: no rule broken, and each model's cars evenly spaced";
  }

  @Override
  public String objectiveName() {
    return "distance";
  }

  @Override
  public Format<CspLevelInstance, Sequence> format() {
    return SequenceFormat.unweighted(CspLevelInstance::of, CspLevelInstance::orders);
  }

  @Override
  public Verdict check(CspLevelInstance instance, Sequence sequence) {
    Verdict demands = super.check(instance, sequence);
    List<String> ratios = new SequenceChecker(instance.orders(), sequence).ratioViolations();
    return new Verdict(
        demands.score(), Stream.concat(demands.violations().stream(), ratios.stream()).toList());
  }

  @Override
  public Optional<String> evidentInfeasibility(CspLevelInstance instance) {
    Orders orders = instance.orders();
    return orders.rules().stream()
        .filter(rule -> orders.carsWith(rule) > rule.capacity(orders.cars()))
        .findFirst()
        .map(
            rule ->
                "%d cars have the option %s, but only %d fit among %d."
                    .formatted(
                        orders.carsWith(rule), rule, rule.capacity(orders.cars()), orders.cars()))
        .or(() -> new SequenceChecker(orders, new Sequence(orders.frozen())).frozenInfeasibility());
  }

  @Override
  public Optional<LinearModel> conflictModel(CspLevelInstance instance) {
    return tooLarge(instance).isPresent()
        ? Optional.empty()
        : Optional.of(LinearLevel.conflictModel(instance));
  }

  @Override
  protected long breaches(CspLevelInstance instance, int[] order) {
    return new SequenceChecker(instance.orders(), instance.mix().sequence(order))
        .cost(Counting.EXCESS_SIDES);
  }

  @Override
  public BigDecimal toUser(CspLevelInstance instance, long entry) {
    return instance.ideal().toUser(entry);
  }

  @Override
  public ExportedObjective exportedObjective(CspLevelInstance instance) {
    return ExportedObjective.scaled(objectiveName(), instance.ideal().scale());
  }

  @Override
  public ObjectNode details(CspLevelInstance instance, Sequence sequence) {
    ObjectNode json = Json.object().put("withoutRules", toUser(instance, dueDates(instance)));
    ArrayNode distances = json.putArray("distances");
    int[] built = new int[instance.mix().models()];
    for (int model : instance.mix().order(sequence)) {
      distances.add(
          toUser(
              instance,
              instance
                  .ideal()
                  .cost(instance.ideal().copy(model, built[model]++), distances.size())));
    }
    return json;
  }

  @Override
  public PlanView view(CspLevelInstance instance, Sequence sequence) {
    return new PlanView(
        List.of(
            new Fact("cars", Integer.toString(sequence.length())),
            new Fact("without the rules", toUser(instance, dueDates(instance)).toPlainString())),
        new SequenceChecker(instance.orders(), sequence).chart());
  }

  @Override
  public List<Bound<CspLevelInstance>> bounds() {
    return List.of(
        new Bound<>("due-dates", true, (instance, stop) -> Score.of(dueDates(instance))),
        new Bound<>("assignment", false, (instance, stop) -> Score.of(assignment(instance))),
        new Bound<>(
            "lagrangian",
            false,
            (instance, stop) -> Score.of(LevelSearch.lagrangian(instance, stop))));
  }

  @Override
  public Generator<CspLevelInstance> generator() {
    return CspLevelGenerator.generator();
  }

  @Override
  protected long score(CspLevelInstance instance, int[] order) {
    return instance.ideal().score(order);
  }

  @Override
  protected ChocoFormulation<int[]> choco(CspLevelInstance instance, ChocoOrder order) {
    return LinearLevel.choco(instance, order);
  }

  @Override
  protected void minimise(CspLevelInstance instance, LinearOrder order) {
    LinearLevel.linear(instance, order);
  }

  @Override
  protected Optional<String> unsuited(CspLevelInstance instance, Engine engine) {
    double worst = Math.pow(instance.mix().units(), 2) * (double) instance.ideal().scale();
    return Engines.beyondChoco(engine, worst);
  }

  @Override
  public Optional<String> tooLarge(CspLevelInstance instance) {
    return instance.mix().units() > PartialSolution.MAX_CARS
        ? Optional.of("it has more than %d cars".formatted(PartialSolution.MAX_CARS))
        : Optional.empty();
  }

  @Override
  protected List<Method<CspLevelInstance, Sequence>> ownMethods() {
    return Stream.concat(LevelSearch.methods(this).stream(), IteratedBeamSearch.methods().stream())
        .toList();
  }

  private static long dueDates(CspLevelInstance instance) {
    return instance.ideal().dueDateBound(new int[instance.mix().models()], 0);
  }

  private static long assignment(CspLevelInstance instance) {
    if (instance.mix().units() > PartialSolution.MAX_CARS) {
      return 0;
    }
    PartialSolution root = new PartialSolution(instance);
    return root.specify(Long.MAX_VALUE) ? root.bound() : 0;
  }
}
