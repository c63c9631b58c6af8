package takt.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.Certificate;
import takt.InputException;
import takt.Instance;
import takt.Result;
import takt.RuledInstances;
import takt.Settings;
import takt.Specimen;
import takt.Takt;
import takt.TestBench;
import takt.Verification;
import takt.format.Json;

/** Certificates of random tiny instances, as they are written and spoiled, against enumeration. */
class CertificateBenchTest {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final int SPOILINGS = 25;
  private static final Settings SETTINGS = TestBench.settings("auto").withCertificate();

  /** The problems whose evidence includes a complete search, so that it reaches every optimum. */
  private static final List<String> COMPLETE =
      List.of("csp", "max-csp", "salbp-1", "salbp-2", "rsalbp-1", "tsalbp-1");

  private static final List<String> PRICED = List.of("mmsp-w", "psccp");

  static Stream<String> problems() {
    return Stream.concat(COMPLETE.stream(), PRICED.stream())
        .filter(id -> id.matches(System.getProperty("only", ".*")));
  }

  static Specimen specimen(String problem) {
    return TestBench.SPECIMENS.stream()
        .filter(specimen -> specimen.problem().equals(problem))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void whatIsWrittenVerifiesAndWhatVerifiesIsTrue(String problem) {
    Specimen specimen = specimen(problem);
    int rejected = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = TestBench.random(seed);
      boolean ruled = seed % 4 == 3 && RuledInstances.takesRules(problem);
      ObjectNode json = ruled ? RuledInstances.draw(specimen, random) : specimen.tiny(random);
      Instance instance = TestBench.instance(json);
      Result result =
          Takt.solve(instance, problem.endsWith("csp") ? SETTINGS.withMethod("dp") : SETTINGS);
      assertThat(result.faults()).as("%s", json).isEmpty();
      if (result.plan().isEmpty()) {
        assertThat(result.certificate()).isEmpty();
        assertThat(result.certificateNotes()).singleElement().asString().contains("infeasibility");
        continue;
      }
      assertThat(result.certificate()).as("%s %s", result.certificateNotes(), json).isPresent();
      String written = result.certificate().orElseThrow().toJson();
      Verification verdict =
          Takt.verify(instance, Certificate.parse(written), result.plan().orElseThrow(), SETTINGS);
      assertThat(verdict.reason()).as("%s", json).isEmpty();
      assertThat(verdict.bound()).contains(result.certificate().orElseThrow().bound());
      if (COMPLETE.contains(problem) && !(ruled && json.has("tasks"))) {
        assertThat(verdict.optimal()).as("%s %s", json, written).isTrue();
      }
      assertThat(verdict.optimal() || !result.certificateNotes().isEmpty()).isTrue();
      Optional<List<BigDecimal>> optimum = specimen.optimum(json);
      assertThat(holds(instance, written, optimum)).isTrue();
      for (int spoiling = 0; spoiling < SPOILINGS; spoiling++) {
        rejected += holds(instance, spoiled(written, problem, random), optimum) ? 0 : 1;
      }
      ObjectNode easier = easier(json, random);
      holds(TestBench.instance(easier), written, specimen.optimum(easier));
    }
    assertThat(rejected).isPositive();
  }

  @Test
  void aProblemWithoutEvidenceSaysSo() {
    Result result = Takt.solve(Takt.generate("prv", Map.of(), 1), SETTINGS.withMethod("heuristic"));
    assertThat(result.certificate()).isEmpty();
    assertThat(result.certificateNotes())
        .containsExactly("no certificate: there is no kind of evidence for prv.");
    assertThat(result.toJson()).contains("\"certifiedBound\":null");
  }

  @Test
  void aFieldThatTheVerifierDoesNotKnowIsAnObstacle() {
    Verifier verifier = new Verifier("salbp-1", "any", List.of("cycleTime", "parallelStations"));
    assertThat(verifier.obstacle().orElseThrow()).contains("parallelStations");
  }

  /** Whether the certificate is accepted. Any bound that the verifier derives must be true. */
  private static boolean holds(
      Instance instance, String certificate, Optional<List<BigDecimal>> optimum) {
    Verification verdict;
    try {
      verdict = Takt.verify(instance, Certificate.parse(certificate), SETTINGS);
    } catch (InputException refusal) {
      return false;
    }
    if (verdict.bound().isPresent() && optimum.isPresent()) {
      int sign = Takt.problem(instance.problem()).minimises() ? 1 : -1;
      assertThat(sign * TestBench.compare(verdict.bound().get().entries(), optimum.get()))
          .as("%s %s", instance.toJson(), certificate)
          .isNotPositive();
    }
    return verdict.valid();
  }

  /** Mostly claims more, and then changes some numbers or drops some entries. */
  private static String spoiled(String certificate, String problem, Random random) {
    ObjectNode json = Json.parseObject(certificate);
    if (random.nextInt(4) > 0) {
      int step = Takt.problem(problem).minimises() ? 1 : -1;
      for (String claim : List.of("bound", "least", "most", "violations")) {
        json.findParents(claim)
            .forEach(owner -> ((ObjectNode) owner).put(claim, owner.get(claim).asLong() + step));
      }
    }
    List<JsonNode> containers = new ArrayList<>();
    collect(json.get("evidence"), containers);
    for (int change = random.nextInt(3); change > 0; change--) {
      JsonNode owner = containers.get(random.nextInt(containers.size()));
      if (owner instanceof ArrayNode list && !list.isEmpty()) {
        int at = random.nextInt(list.size());
        if (list.get(at).isNumber()) {
          list.set(at, changed(list.get(at), random));
        } else if (random.nextBoolean()) {
          list.remove(at);
        } else {
          list.add(list.get(at).deepCopy());
        }
      } else if (owner instanceof ObjectNode object) {
        object.properties().stream()
            .filter(field -> field.getValue().isNumber() && random.nextBoolean())
            .forEach(field -> field.setValue(changed(field.getValue(), random)));
      }
    }
    return Json.line(json);
  }

  private static JsonNode changed(JsonNode number, Random random) {
    long value = number.asLong();
    long[] others = {0, value - 1, value + 1, value / 2, 2 * value, Integer.MAX_VALUE, -value};
    return Json.array().numberNode(others[random.nextInt(others.length)]);
  }

  private static void collect(JsonNode json, List<JsonNode> containers) {
    if (json.isContainerNode()) {
      containers.add(json);
      json.forEach(part -> collect(part, containers));
    }
  }

  /** The same ids with looser limits, shorter times or fewer relations. */
  private static ObjectNode easier(ObjectNode instance, Random random) {
    ObjectNode json = instance.deepCopy();
    for (JsonNode task : json.path("tasks")) {
      if (random.nextBoolean()) {
        ((ObjectNode) task).putArray("after");
      } else if (random.nextBoolean()) {
        ((ObjectNode) task).put("time", task.get("time").asLong() / 2);
      }
    }
    for (JsonNode option : json.path("options")) {
      ((ObjectNode) option).put("max", option.get("max").asInt() + random.nextInt(2));
    }
    for (JsonNode model : json.path("models")) {
      if (model.get("times") instanceof ArrayNode times) {
        int at = random.nextInt(times.size());
        times.set(at, times.get(at).asLong() / 2);
      }
    }
    json.path("demands").forEach(demand -> ((ObjectNode) demand).put("quantity", 1));
    return json;
  }
}
