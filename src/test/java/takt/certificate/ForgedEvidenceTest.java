package takt.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.RuledInstances;
import takt.Specimen;
import takt.TestBench;
import takt.format.Fields;
import takt.run.Problems;

/** Prices that no solver has chosen. Whatever they are, the verifier derives only true bounds. */
class ForgedEvidenceTest {
  private static final int SEEDS = Integer.getInteger("seeds", 45);

  private record Case(ObjectNode json, Verifier verifier, int optimum) {
    OptionalLong bound(Evidence evidence) {
      try {
        return OptionalLong.of(verifier.bound(evidence, new Allowance(1L << 40, () -> false)));
      } catch (Rejection rejection) {
        return OptionalLong.empty();
      }
    }

    List<String> ids(String key) {
      return json.path(key).valueStream().map(entry -> entry.get("id").asText()).toList();
    }
  }

  private static void forEachCase(String problem, BiConsumer<Case, Random> test) {
    Specimen specimen = CertificateBenchTest.specimen(problem);
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(1000 + seed);
      ObjectNode json =
          seed % 3 == 0 && RuledInstances.takesRules(problem)
              ? RuledInstances.draw(specimen, random)
              : specimen.tiny(random);
      Optional<List<BigDecimal>> optimum = specimen.optimum(json);
      if (optimum.isPresent()) {
        Object instance = Problems.named(problem).format().readInstance(new Fields(json));
        Verifier verifier = new Verifier(problem, instance, List.of());
        test.accept(new Case(json, verifier, optimum.get().get(0).intValueExact()), random);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csp", "max-csp"})
  void aGroupOfAllOptionsShowsTheOptimumAndNoMore(String problem) {
    forEachCase(
        problem,
        (test, random) -> {
          List<String> options = test.ids("options");
          if (options.isEmpty()) {
            return;
          }
          for (int beyond = 0; beyond <= 1; beyond++) {
            Evidence evidence =
                problem.equals("csp")
                    ? new Evidence.Violations(paths(options, test.optimum + beyond, random))
                    : new Evidence.Length(test.optimum - beyond, paths(options, 1, random));
            assertThat(test.bound(evidence))
                .as("%s", test.json)
                .isEqualTo(beyond == 0 ? OptionalLong.of(test.optimum) : OptionalLong.empty());
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"csp", "max-csp"})
  void utilisationNeverExcludesTheOptimum(String problem) {
    int[] accepted = {0};
    forEachCase(
        problem,
        (test, random) -> {
          for (int draw = 0; draw < 20; draw++) {
            List<String> options =
                test.ids("options").stream().filter(id -> random.nextBoolean()).toList();
            List<Evidence.Group> groups =
                List.of(
                    new Evidence.Utilisation(options, random.ints(options.size(), 0, 4).toArray()));
            boolean soft = problem.equals("csp");
            OptionalLong bound =
                test.bound(
                    soft
                        ? new Evidence.Violations(groups)
                        : new Evidence.Length(test.optimum - random.nextInt(2), groups));
            if (bound.isPresent()) {
              accepted[0]++;
              assertThat((soft ? 1 : -1) * (bound.getAsLong() - test.optimum)).isNotPositive();
            }
          }
        });
    assertThat(accepted[0]).isPositive();
  }

  @Test
  void blocksNeverExcludeTheOptimum() {
    int[] tight = {0};
    forEachCase(
        "mmsp-w",
        (test, random) -> {
          List<String> stations = test.ids("stations");
          for (int draw = 0; draw < 10; draw++) {
            List<Evidence.Block> blocks = new ArrayList<>();
            for (int first = random.nextInt(2), end; first < stations.size(); first = end) {
              end = random.nextInt(first, stations.size()) + 1;
              Map<String, Integer> prices = new HashMap<>();
              if (random.nextBoolean()) {
                test.ids("models").forEach(model -> prices.put(model, random.nextInt(12)));
              }
              blocks.add(new Evidence.Block(stations.subList(first, end), prices));
            }
            long bound = test.bound(new Evidence.Overload(3, blocks)).orElseThrow();
            assertThat(bound).as("%s %s", test.json, blocks).isLessThanOrEqualTo(test.optimum);
            tight[0] += bound == test.optimum && bound > 0 ? 1 : 0;
          }
        });
    assertThat(tight[0]).isPositive();
  }

  @Test
  void pricedRunsNeverExcludeTheOptimum() {
    int[] tight = {0};
    forEachCase(
        "psccp",
        (test, random) -> {
          for (int draw = 0; draw < 30; draw++) {
            OptionalLong bound = test.bound(new Evidence.ColorChanges(4, lots(test.json, random)));
            assertThat(bound.orElse(0)).as("%s", test.json).isLessThanOrEqualTo(test.optimum);
            tight[0] += bound.orElse(0) == test.optimum && test.optimum > 0 ? 1 : 0;
          }
        });
    assertThat(tight[0]).isPositive();
  }

  /** Some of these prices rise with the round, which the verifier must notice. */
  private static List<Evidence.Lot> lots(JsonNode json, Random random) {
    Map<List<String>, List<Integer>> rounds = new HashMap<>();
    for (JsonNode demand : json.path("demands")) {
      if (demand.get("dueRound").asInt() <= json.get("carriers").size()) {
        List<String> lot =
            List.of(demand.get("carrierType").asText(), demand.get("color").asText());
        rounds.computeIfAbsent(lot, key -> new ArrayList<>()).add(demand.get("dueRound").asInt());
      }
    }
    List<Evidence.Lot> lots = new ArrayList<>();
    rounds.forEach(
        (lot, dues) ->
            lots.add(
                new Evidence.Lot(
                    lot.get(0),
                    lot.get(1),
                    random.ints(dues.stream().distinct().count(), 0, 7).toArray())));
    return lots;
  }

  private static List<Evidence.Group> paths(List<String> options, int violations, Random random) {
    List<List<String>> types =
        IntStream.range(0, 1 << options.size())
            .mapToObj(
                set ->
                    options.stream().filter(id -> (set >> options.indexOf(id) & 1) != 0).toList())
            .toList();
    List<int[]> prices =
        IntStream.range(0, random.nextInt(3))
            .mapToObj(list -> random.ints(types.size(), 0, 9).toArray())
            .toList();
    return List.of(new Evidence.Paths(options, violations, 1 + random.nextInt(4), types, prices));
  }
}
