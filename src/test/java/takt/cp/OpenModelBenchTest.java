package takt.cp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.Check;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.RuledInstances;
import takt.Settings;
import takt.Specimen;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.Value;
import takt.run.Problems;
import takt.solver.balancing.GeneralSpecimen;
import takt.solver.open.OpenProblem;
import takt.spec.Sense;

/** Every open model against enumeration, on tiny instances with random further constraints. */
public class OpenModelBenchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final String ONLY = System.getProperty("only", ".*");
  private static final int MOST_TASKS = 5;

  /** A valid plan, with the values of the user's variables. */
  private record Candidate(Plan plan, int[] values, Value objective) {
    BigDecimal first() {
      return objective.entries().get(0);
    }
  }

  /** A constraint, as Choco takes it and as plain code. */
  private record Rule(
      String text, BiConsumer<ChocoModel, IntVar[]> post, Predicate<Candidate> holds) {}

  /**
   * The plans of a general line hold more than stations, so {@code GeneralLinesTest} tries those.
   */
  public static Stream<Specimen> specimens() {
    return TestBench.SPECIMENS.stream()
        .filter(
            specimen -> specimen.problem().matches(ONLY) && !(specimen instanceof GeneralSpecimen))
        .filter(specimen -> Problems.named(specimen.problem()) instanceof OpenProblem<?, ?>);
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void givesTheOptimumUnderRandomConstraints(Specimen specimen) {
    int compared = 0;
    for (int seed = 0; compared < SEEDS; seed++) {
      assertThat(seed).as("seeds to find instances that can be enumerated").isLessThan(40 * SEEDS);
      compared += agrees(specimen, seed) ? 1 : 0;
    }
  }

  /** Asserts it for one instance; false if that is too small or too large to enumerate. */
  public static boolean agrees(Specimen specimen, int seed) {
    Random random = TestBench.random(seed);
    ObjectNode json = draw(specimen, random);
    Instance instance = TestBench.instance(json);
    List<Candidate> valid = validPlans(json, instance);
    if (valid.isEmpty() || valid.get(0).values.length <= 1) {
      return false;
    }
    List.of("auto", "choco").forEach(method -> compare(json, instance, valid, method, random));
    return true;
  }

  private static void compare(
      ObjectNode json, Instance instance, List<Candidate> valid, String method, Random random) {
    List<Rule> rules =
        Stream.generate(() -> rule(valid, instance.problem().equals("stability-radius"), random))
            .limit(1 + random.nextInt(3))
            .toList();
    Predicate<Candidate> kept = plan -> rules.stream().allMatch(rule -> rule.holds.test(plan));
    Variables variables = new Variables(json);
    Result result =
        variables.solve(
            instance,
            settings(method, valid, random),
            (model, seen) -> rules.forEach(rule -> rule.post.accept(model, seen)));
    int sign = Problems.named(instance.problem()).sense() == Sense.MIN ? 1 : -1;
    Optional<Value> optimum =
        valid.stream()
            .filter(kept)
            .map(Candidate::objective)
            .min((one, other) -> sign * TestBench.compare(one.entries(), other.entries()));
    String what =
        "%s under %s on %s".formatted(method, rules.stream().map(Rule::text).toList(), json);
    assertThat(result.faults()).as(what).isEmpty();
    assertThat(result.status())
        .as(what)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.objective()).as(what).isEqualTo(optimum);
    result
        .plan()
        .map(plan -> new Candidate(plan, variables.valuesIn(plan), optimum.orElseThrow()))
        .ifPresent(plan -> assertThat(plan).as(what).matches(kept));
  }

  private static Settings settings(String method, List<Candidate> valid, Random random) {
    Settings settings = TestBench.settings(method).withThreads(1 + random.nextInt(2));
    return switch (random.nextInt(4)) {
      case 0 -> settings.withColdStart();
      case 1 -> settings.withStart(valid.get(random.nextInt(valid.size())).plan);
      default -> settings;
    };
  }

  private static ObjectNode draw(Specimen specimen, Random random) {
    if (RuledInstances.takesRules(specimen.problem()) && random.nextInt(4) == 0) {
      return RuledInstances.draw(specimen, random);
    }
    ObjectNode json = specimen.tiny(random);
    if (json.has("tasks")) {
      List<JsonNode> tasks = json.get("tasks").valueStream().limit(MOST_TASKS).toList();
      json.putArray("tasks").addAll(tasks);
    }
    return json;
  }

  private static List<Candidate> validPlans(ObjectNode json, Instance instance) {
    List<Candidate> valid = new ArrayList<>();
    for (Plan plan : EveryPlan.of(json)) {
      Check check = Takt.check(instance, plan);
      if (check.valid()) {
        valid.add(new Candidate(plan, new Variables(json).valuesIn(plan), check.objective()));
      }
    }
    return valid;
  }

  /** Most rules take their numbers from a random valid plan, so that they can often be met. */
  private static Rule rule(List<Candidate> valid, boolean roundsRadius, Random random) {
    Candidate sample = valid.get(random.nextInt(valid.size()));
    int[] values = sample.values;
    int one = random.nextInt(values.length);
    int other = (one + 1 + random.nextInt(values.length - 1)) % values.length;
    int distance = values[one] - values[other] + random.nextInt(2);
    return switch (random.nextInt(7)) {
      case 0 ->
          new Rule(
              "x%d = %d".formatted(one, values[one]),
              (model, seen) -> model.choco().arithm(seen[one], "=", values[one]).post(),
              plan -> plan.values[one] == values[one]);
      case 1 ->
          new Rule(
              "x%d != %d".formatted(one, values[one]),
              (model, seen) -> model.choco().arithm(seen[one], "!=", values[one]).post(),
              plan -> plan.values[one] != values[one]);
      case 2 ->
          new Rule(
              "x%d - x%d >= %d".formatted(one, other, distance),
              (model, seen) ->
                  model.choco().arithm(seen[one], "-", seen[other], ">=", distance).post(),
              plan -> plan.values[one] - plan.values[other] >= distance);
      case 3 ->
          new Rule(
              "x = " + Arrays.toString(values),
              (model, seen) ->
                  IntStream.range(0, seen.length)
                      .forEach(at -> model.choco().arithm(seen[at], "=", values[at]).post()),
              plan -> Arrays.equals(plan.values, values));
      case 4 ->
          new Rule(
              "x%d is odd or x%d != x%d".formatted(one, one, other),
              (model, seen) -> oddOrDifferent(model.choco(), seen[one], seen[other]),
              plan -> plan.values[one] % 2 != 0 || plan.values[one] != plan.values[other]);
      case 5 ->
          new Rule(
              "x%d is in a set of at most one of %d and %d"
                  .formatted(one, values[one], values[other]),
              (model, seen) -> inSmallSet(model.choco(), seen[one], values[one], values[other]),
              plan -> plan.values[one] == values[one] || plan.values[one] == values[other]);
      default ->
          new Rule(
              "objective = " + sample.objective,
              (model, seen) ->
                  model
                      .choco()
                      .arithm(model.objective(), "=", model.toObjective(sample.first()))
                      .post(),
              plan ->
                  roundsRadius
                      ? plan.first().intValue() == sample.first().intValue()
                      : plan.first().equals(sample.first()));
    };
  }

  /** It needs a variable of its own, and reified constraints. */
  private static void oddOrDifferent(Model choco, IntVar one, IntVar other) {
    IntVar half = choco.intVar(-1, Math.max(0, one.getUB()), true);
    choco
        .or(
            choco.scalar(new IntVar[] {one, half}, new int[] {1, -2}, "=", 1),
            choco.arithm(one, "!=", other))
        .post();
  }

  private static void inSmallSet(Model choco, IntVar variable, int value, int other) {
    SetVar set = choco.setVar(new int[0], IntStream.of(value, other).distinct().sorted().toArray());
    choco.member(variable, set).post();
    choco.arithm(set.getCard(), "<=", 1).post();
  }
}
