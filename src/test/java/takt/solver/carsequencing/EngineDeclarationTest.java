package takt.solver.carsequencing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.core.Bound;
import takt.core.Choices;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Origin;
import takt.core.Problem;

/** A proof that rests on an engine must name it, so that a second opinion can ask another. */
class EngineDeclarationTest {
  static Stream<Problem<?, ?>> problems() {
    return Stream.of(new Csp(), new MaxCsp(), new CspRoadef());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aChosenEngineIsDeclared(Problem<?, ?> problem) {
    assertThat(problem.methods().stream().filter(EngineDeclarationTest::choosesEngine).toList())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            method -> {
              for (Engine engine : List.of(Engine.CPSAT, Engine.MIP)) {
                Choices choices =
                    new Choices(
                        method.name(), method.parameters(), Map.of("engine", engine.methodName()));
                assertThat(method.origin(choices).engine()).as(method.name()).isEqualTo(engine);
              }
            });
  }

  @Test
  void onlyTheBoundThatAsksCpSatNamesAnEngine() {
    assertThat(
            new MaxCsp()
                .bounds().stream().filter(bound -> bound.engine() != null).map(Bound::origin))
        .containsExactly(new Origin("counts", Engine.CPSAT));
  }

  private static boolean choosesEngine(Method<?, ?> method) {
    return method.parameters().stream().anyMatch(parameter -> parameter.name().equals("engine"));
  }
}
