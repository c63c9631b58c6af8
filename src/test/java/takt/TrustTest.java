package takt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.core.Method;
import takt.core.Portfolio;
import takt.core.Problem;
import takt.core.Run;
import takt.format.Json;
import takt.run.MemoryGuard;
import takt.run.NamedInstance;
import takt.run.ProblemInstance;
import takt.solver.balancing.Salbp2;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.Salbp2Instance;

/** Second opinions, faults and the end of memory. */
class TrustTest {
  private static final Instance DOOR = Takt.read(Path.of("instances/salbp-2/door-line.json"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"auto,cpsat", "cpsat,mip", "choco,cpsat"})
  void anotherEngineConfirms(String method, String second) {
    Result result = Takt.solve(DOOR, TestBench.settings(method).withColdStart().withConfirmation());
    assertThat(result.confirmation()).contains(Confirmation.CONFIRMED);
    assertThat(Json.parseObject(result.toJson()).at("/confirmation/method").asText())
        .isEqualTo(second);
  }

  @Test
  void noTimeLeftConfirmsNothing() {
    AtomicBoolean proved = new AtomicBoolean();
    Result result =
        Takt.solve(
            DOOR,
            TestBench.settings("auto")
                .withConfirmation()
                .withListener(now -> proved.set(now.status() == Status.OPTIMAL))
                .withCancellation(proved::get));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.confirmation()).contains(Confirmation.NOT_CONFIRMED);
  }

  @Test
  void falseProofIsContradictedAndWithdrawn() {
    Result result =
        solveBroken(
            "auto",
            Settings::withConfirmation,
            run -> run.incumbent().offerBound(run.bestScore().orElseThrow(), run.by()));
    assertThat(result.confirmation()).contains(Confirmation.CONTRADICTED);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(TestBench.objective(result)).isLessThan(404);
  }

  @Test
  void failingSubsolverDoesNotStopTheOthers() {
    Result result =
        solveBroken(
            "auto",
            settings -> settings,
            run ->
                new Portfolio()
                    .add(
                        () -> {
                          throw new IllegalStateException("broken");
                        },
                        1)
                    .add(
                        () -> {
                          run.offerBound(7);
                          return new Portfolio.Step(1, true, false);
                        },
                        1)
                    .run(1, run));
    assertThat(result.faults())
        .singleElement()
        .extracting(Throwable::getMessage)
        .isEqualTo("broken");
    assertThat(result.plan()).isPresent();
    assertThat(result.bound().orElseThrow()).hasToString("7");
  }

  @Test
  void boundBeyondACheckedPlanIsDropped() {
    Result result = solveBroken("auto", settings -> settings, run -> run.offerBound(999));
    assertThat(result.faults()).hasSize(1);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void fullHeapEndsAnyMethodWithItsPlan() {
    Result result =
        solveBroken(
            "bbr",
            settings -> settings,
            run -> {
              throw new OutOfMemoryError();
            });
    assertThat(result.stoppedBy()).contains("memory");
    assertThat(result.plan()).isPresent();
  }

  @Test
  void memoryIsLowOnTheMachineOrInTheJob() throws IOException {
    MemoryGuard guard = new MemoryGuard(folder);
    assertThat(guard.isLow()).isFalse();
    Files.writeString(
        Files.createDirectories(folder.resolve("proc/self")).resolve("cgroup"), "0::/job/step\n");
    Files.writeString(
        folder.resolve("proc/meminfo"), "MemTotal: 8000000 kB\nMemAvailable: 100000 kB\n");
    assertThat(guard.isLow()).isTrue();
    Files.writeString(
        folder.resolve("proc/meminfo"), "MemTotal: 8000000 kB\nMemAvailable: 4000000 kB\n");
    assertThat(guard.isLow()).isFalse();
    Path job = Files.createDirectories(folder.resolve("sys/fs/cgroup/job"));
    Files.writeString(job.resolve("memory.max"), "1000000000\n");
    Files.writeString(job.resolve("memory.stat"), "anon 990000000\n");
    assertThat(guard.isLow()).isTrue();
  }

  @Test
  void callsFromSeveralThreadsDoNotDisturbEachOther() {
    List<CompletableFuture<Result>> runs =
        Stream.of("auto", "choco", "cpsat", "mip", "cpsat", "mip")
            .map(
                method ->
                    CompletableFuture.supplyAsync(
                        () -> Takt.solve(DOOR, TestBench.settings(method).withColdStart()),
                        job -> new Thread(job).start()))
            .toList();
    assertThat(
            runs.stream()
                .map(CompletableFuture::join)
                .map(result -> result.status() + " " + TestBench.objective(result)))
        .containsOnly("OPTIMAL 83");
  }

  /** Solves the door line by a method that offers a poor line and then misbehaves. */
  private static Result solveBroken(
      String name,
      UnaryOperator<Settings> change,
      Consumer<Run<Salbp2Instance, LineBalance>> fault) {
    Salbp2 real = new Salbp2();
    Salbp2Instance instance = (Salbp2Instance) DOOR.named().problemInstance().instance();
    Method<Salbp2Instance, LineBalance> broken =
        new Method<>(
            name,
            Method.Kind.EXACT,
            "",
            List.of(),
            run -> {
              run.offer(
                  LineBalance.of(
                      instance.tasks(), new int[instance.tasks().count()], instance.stations()));
              fault.accept(run);
            });
    @SuppressWarnings("unchecked")
    Problem<Salbp2Instance, LineBalance> problem =
        (Problem<Salbp2Instance, LineBalance>)
            Proxy.newProxyInstance(
                Problem.class.getClassLoader(),
                new Class<?>[] {Problem.class},
                (proxy, method, arguments) ->
                    method.getName().equals("method") && arguments[0].equals(name)
                        ? broken
                        : method.invoke(real, arguments));
    Settings settings = change.apply(TestBench.settings(name).withColdStart());
    NamedInstance<Salbp2Instance, LineBalance> named =
        new NamedInstance<>(
            new ProblemInstance<>(problem, instance),
            "door",
            null,
            List.of(),
            List.of(),
            Duration.ZERO);
    return Takt.solve(new Instance(named), settings);
  }
}
