package takt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import takt.core.Method;
import takt.core.Workers;
import takt.cp.OpenModelBenchTest;
import takt.format.Json;
import takt.format.TextFiles;
import takt.run.Problems;

/**
 * The long comparison of every exact method, which {@code mvn verify} leaves out. docs/trust.md has
 * its command. It writes its counts to {@code target/differential.md}.
 */
class DifferentialRun {
  private static final int FIRST = Integer.getInteger("from", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 500);
  private static final int OPEN_SEEDS = Integer.getInteger("openSeeds", 100);
  private static final int MID_SEEDS = Integer.getInteger("midSeeds", 10);
  private static final Duration TINY_LIMIT =
      Duration.ofSeconds(Integer.getInteger("tinySeconds", 2));
  private static final Duration MID_LIMIT = Duration.ofMillis(Integer.getInteger("midMillis", 500));
  private static final List<String> COUNTS =
      List.of(
          "Tiny instances",
          "Runs that agree with enumeration",
          "Open models that agree",
          "Mid-size instances",
          "Pairs compared",
          "Pairs with two proofs",
          "Declined",
          "Out of time",
          "Faults");

  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();
  private final List<String> faults = new ArrayList<>();

  @Test
  void exactMethodsAgree() throws IOException {
    List<Specimen> specimens = TestBenchTest.specimens().toList();
    forEach(specimens, "seed ", FIRST, SEEDS, this::tiny);
    forEach(OpenModelBenchTest.specimens().toList(), "open seed ", FIRST, OPEN_SEEDS, this::open);
    forEach(
        specimens,
        "mid-size seed ",
        0,
        MID_SEEDS,
        (specimen, seed) -> midSize(specimen.problem(), seed));
    save();
    assertThat(faults).isEmpty();
  }

  private void forEach(
      List<Specimen> specimens,
      String place,
      int first,
      int seeds,
      ObjIntConsumer<Specimen> check) {
    inParallel(
        seeds * specimens.size(),
        job -> {
          int seed = first + job / specimens.size();
          guarded(
              specimens.get(job % specimens.size()),
              place + seed,
              specimen -> check.accept(specimen, seed));
        });
  }

  private void open(Specimen specimen, int seed) {
    if (OpenModelBenchTest.agrees(specimen, seed)) {
      count(specimen.problem(), "Open models that agree");
    }
  }

  private void tiny(Specimen specimen, int seed) {
    ObjectNode json = Extremes.of(seed).draw(specimen, TestBench.random(seed));
    Instance instance =
        readable(json)
            .orElseGet(
                () ->
                    TestBench.instance(
                        json.removeAll().setAll(specimen.tiny(TestBench.random(seed)))));
    boolean scaled =
        specimen.problem().equals("mmsp-w") && json.get("cycleTime").asInt() >= Extremes.FACTOR;
    Optional<List<BigDecimal>> optimum =
        scaled
            ? specimen
                .optimum(Extremes.unscaled(json))
                .map(value -> List.of(value.get(0).multiply(BigDecimal.valueOf(Extremes.FACTOR))))
            : specimen.optimum(json);
    count(specimen.problem(), "Tiny instances");
    runs(instance, TINY_LIMIT)
        .forEach(
            (method, result) -> {
              String run =
                  "%s seed %d, %s on %s"
                      .formatted(specimen.problem(), seed, method, Json.line(json));
              if (isProof(result)) {
                assertThat(result.objective().isPresent()).as(run).isEqualTo(optimum.isPresent());
                result
                    .objective()
                    .ifPresent(
                        value ->
                            assertThat(isClose(value.entries(), optimum.orElseThrow()))
                                .as("%s gives %s for %s", run, value, optimum)
                                .isTrue());
                assertThat(
                        result.front().stream().map(point -> point.objective().entries()).toList())
                    .as(run)
                    .isEqualTo(specimen.front(json));
              } else {
                assertThat(result.seconds()).as(run).isGreaterThan(0.7 * TINY_LIMIT.toSeconds());
              }
              count(
                  specimen.problem(),
                  isProof(result) ? "Runs that agree with enumeration" : "Out of time");
            });
  }

  /** Whether or not they end, no method's bound may rule out another's plan. */
  private void midSize(String problem, int seed) {
    List<Map.Entry<String, Result>> runs =
        List.copyOf(
            runs(Takt.generate(problem, midParameters(problem), seed), MID_LIMIT).entrySet());
    count(problem, "Mid-size instances");
    for (int one = 0; one < runs.size(); one++) {
      for (Map.Entry<String, Result> other : runs.subList(0, one)) {
        Result result = runs.get(one).getValue();
        assertThat(
                rulesOut(problem, result, other.getValue())
                    || rulesOut(problem, other.getValue(), result))
            .as("%s against %s", runs.get(one).getKey(), other.getKey())
            .isFalse();
        count(problem, "Pairs compared");
        if (isProof(result) && isProof(other.getValue())) {
          assertThat(result.front().stream().map(FrontPoint::objective).toList())
              .isEqualTo(other.getValue().front().stream().map(FrontPoint::objective).toList());
          count(problem, "Pairs with two proofs");
        }
      }
    }
  }

  private static Map<String, String> midParameters(String problem) {
    String pairs =
        switch (problem) {
          case "salbp-1", "tsalbp-1", "rsalbp-1" -> "tasks=26 orderStrength=0.4";
          case "salbp-2", "lb-albp", "rebalance" -> "tasks=18 stations=5 orderStrength=0.4";
          case "mixed-model-albp", "u-line" -> "tasks=16 orderStrength=0.4";
          case "worker-albp" -> "tasks=14 workerCount=4";
          case "setup-albp", "two-sided-albp" -> "tasks=11";
          case "stability-radius" -> "tasks=16 uncertainStationPercent=30";
          case "cost-albp" -> "tasks=14 resourceCount=2";
          case "csp", "max-csp", "slow-csp" -> "cars=18 options=4 models=8 utilisation=1";
          case "csp-roadef" -> "cars=12 options=3 models=5 colors=3 batchLimit=3";
          case "robust-csp" -> "cars=12 options=3 models=6 plans=2 special=0.5";
          case "csp-level" -> "cars=15";
          case "mmsp-w", "orv", "prv", "heijunka-flowshop" -> "units=12";
          case "blocking-flowshop" -> "jobs=8";
          case "psccp", "pssp" -> "rounds=2";
          case "crp" -> "lanes=4 carsPerLane=4 colors=5 generalCosts=true";
          case "rfap" -> "cars=12 tables=2 density=0.2";
          case "crp-pbs" -> "cars=10 uniform=true";
          default -> "cars=7 colors=4 lanes=2";
        };
    return Stream.of(pairs.split(" "))
        .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
  }

  private Map<String, Result> runs(Instance instance, Duration limit) {
    Map<String, Result> results = new LinkedHashMap<>();
    for (Method<?, ?> method : Problems.named(instance.problem()).methods()) {
      try {
        if (method.kind() == Method.Kind.EXACT) {
          Settings settings = TestBench.settings(method.name()).withTimeLimit(limit);
          Result result =
              Takt.solve(
                  instance, method.name().equals("auto") ? settings : settings.withColdStart());
          assertThat(result.faults()).as("%s on %s", method.name(), instance.toJson()).isEmpty();
          results.put(method.name(), result);
        }
      } catch (InputException declined) {
        count(instance.problem(), "Declined");
      }
    }
    return results;
  }

  private static Optional<Instance> readable(ObjectNode json) {
    try {
      return Optional.of(TestBench.instance(json));
    } catch (InputException beyondALimit) {
      return Optional.empty();
    }
  }

  private static boolean rulesOut(String problem, Result prover, Result finder) {
    int sign = Takt.problem(problem).minimises() ? 1 : -1;
    return finder
        .objective()
        .filter(
            value ->
                prover.status() == Status.INFEASIBLE
                    || prover
                        .bound()
                        .filter(
                            bound -> sign * TestBench.compare(bound.entries(), value.entries()) > 0)
                        .isPresent())
        .isPresent();
  }

  private static boolean isProof(Result result) {
    return result.stoppedBy().equals(Optional.of("proof"));
  }

  /** The enumerations count in doubles. */
  private static boolean isClose(List<BigDecimal> one, List<BigDecimal> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    one.get(i).subtract(other.get(i)).abs().doubleValue()
                        <= 2e-9 + 1e-13 * one.get(i).doubleValue());
  }

  private static void inParallel(int jobs, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    Workers.start(
            Runtime.getRuntime().availableProcessors(),
            thread -> {
              for (int number = next.getAndIncrement();
                  number < jobs;
                  number = next.getAndIncrement()) {
                job.accept(number);
              }
            })
        .await();
  }

  private void guarded(Specimen specimen, String place, Consumer<Specimen> job) {
    try {
      job.accept(specimen);
    } catch (RuntimeException | AssertionError fault) {
      synchronized (this) {
        faults.add(
            "%s %s: %s at %s"
                .formatted(
                    specimen.problem(),
                    place,
                    fault,
                    Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("takt"))
                        .limit(2)
                        .toList())
                .replaceAll("\\s+", " "));
        count(specimen.problem(), "Faults");
        save();
      }
    }
  }

  private synchronized void count(String problem, String what) {
    Stream.of(problem, "**All**")
        .forEach(
            row ->
                counts
                    .computeIfAbsent(row, unseen -> new HashMap<>())
                    .merge(what, 1, Integer::sum));
  }

  private synchronized void save() {
    StringBuilder text =
        new StringBuilder(
            "| Problem | "
                + String.join(" | ", COUNTS)
                + " |\n"
                + "|---".repeat(COUNTS.size() + 1)
                + "|\n");
    counts.forEach(
        (problem, row) ->
            text.append(
                COUNTS.stream()
                    .map(what -> row.getOrDefault(what, 0).toString())
                    .collect(Collectors.joining(" | ", "| " + problem + " | ", " |\n"))));
    TextFiles.write(
        Path.of("target", "differential.md"), text + "\n" + String.join("\n", faults) + "\n");
  }
}
