package takt.solver.carsequencing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import takt.Specimen;
import takt.TestBench;
import takt.core.Limits;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.format.Fields;
import takt.solver.carsequencing.data.Scenarios;
import takt.solver.open.OpenModel;
import takt.solver.open.OpenProblem;
import takt.spec.Score;
import takt.spec.Verdict;
import takt.spec.carsequencing.Orders;
import takt.spec.sequence.Sequence;

/** An open model must hold any valid plan that a user's constraints force, however bad it is. */
class OpenSequencesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 100);

  @Test
  void csp() {
    holdsRandomPlans(
        new Csp(), new SequenceSpecimen("csp"), (day, random) -> shuffled(day.orders(), random));
  }

  @Test
  void maxCsp() {
    holdsRandomPlans(
        new MaxCsp(),
        new SequenceSpecimen("max-csp"),
        (day, random) ->
            new Sequence(
                shuffled(day.orders(), random)
                    .cars()
                    .subList(0, random.nextInt(day.orders().cars() + 1))));
  }

  @Test
  void slowCsp() {
    holdsRandomPlans(
        new SlowCsp(),
        new SequenceSpecimen("slow-csp"),
        (day, random) -> shuffled(day.orders(), random));
  }

  @Test
  void cspLevel() {
    holdsRandomPlans(
        new CspLevel(),
        new IndustrialSpecimen("csp-level"),
        (day, random) -> shuffled(day.orders(), random));
  }

  @Test
  void cspRoadef() {
    holdsRandomPlans(
        new CspRoadef(),
        new IndustrialSpecimen("csp-roadef"),
        (day, random) -> shuffled(day.orders(), random));
  }

  @Test
  void robustCsp() {
    holdsRandomPlans(
        new RobustCsp(),
        new IndustrialSpecimen("robust-csp"),
        (plans, random) -> {
          Scenarios scenarios = new Scenarios(plans);
          int[] reference = scenarios.mixes[0].order(shuffled(plans.reference(), random));
          return scenarios.solution(
              scenarios.variants(reference, new SplittableRandom(random.nextLong())));
        });
  }

  private static <I, S> void holdsRandomPlans(
      OpenProblem<I, S> problem, Specimen specimen, BiFunction<I, Random, S> draw) {
    Limits limits = new Limits(Duration.ofMinutes(10), Duration.ZERO, 1 << 26, () -> false);
    int valid = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      ObjectNode json = specimen.tiny(random);
      I instance = problem.format().readInstance(new Fields(json));
      for (int attempt = 0; attempt < 6; attempt++) {
        S plan = draw.apply(instance, random);
        Verdict verdict = problem.check(instance, plan);
        if (verdict.valid()) {
          Score limit = attempt % 2 == 0 ? null : verdict.score();
          OpenModel<S> open = problem.openModel(instance, limit, limits, random).orElseThrow();
          assertThat(forced(open, plan, verdict.score())).as("%s", json).containsExactly(plan);
          valid++;
        }
      }
    }
    assertThat(valid).isGreaterThan(SEEDS / 4);
  }

  private static <S> List<S> forced(OpenModel<S> open, S plan, Score score) {
    Model model = open.formulation().model();
    IntVar[] variables = open.decisions().variables();
    int[] values = open.valuesOf().apply(plan);
    for (int each = 0; each < variables.length; each++) {
      model.arithm(variables[each], "=", values[each]).post();
    }
    model.arithm(open.objective(), "=", (int) score.value()).post();
    List<S> found = new ArrayList<>();
    Budget budget = new Budget(Stop.NEVER, 60, 1, 0, Budget.UNLIMITED, 0);
    assertThat(Choco.solve(open.formulation(), budget, found::add)).isEqualTo(SearchStatus.SOLVED);
    return found;
  }

  private static Sequence shuffled(Orders orders, Random random) {
    List<String> cars = new ArrayList<>(orders.inListedOrder().cars());
    Collections.shuffle(cars, random);
    return new Sequence(cars);
  }
}
