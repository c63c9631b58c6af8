package takt.solver.paintshop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.TestBench;
import takt.format.Fields;
import takt.format.paintshop.PsccpFormat;
import takt.format.paintshop.PsspFormat;
import takt.solver.paintshop.data.Paintings;
import takt.solver.paintshop.data.PlantData;
import takt.spec.Verdict;
import takt.spec.paintshop.PaintInstance;
import takt.spec.paintshop.PaintObjective;
import takt.spec.paintshop.Painting;
import takt.spec.paintshop.PaintingChecker;
import takt.spec.paintshop.Plant;

/** The checker and the searches have separate code for costs and demands, which must agree. */
class CheckerAgreementTest {
  @ParameterizedTest
  @ValueSource(strings = {"psccp", "pssp"})
  void bothFindTheSameCostsAndShortfalls(String problem) {
    int met = 0;
    int missed = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = TestBench.random(seed);
      PaintInstance<?> instance = read(problem, new PaintSpecimen(problem).tiny(random));
      PlantData plant = PlantData.of(instance);
      Painting painting = randomPainting(plant, random);
      Verdict verdict = check(instance, painting);
      long[] painted = Paintings.painted(plant, painting, round -> true);
      long shortDues =
          IntStream.range(0, painted.length)
              .filter(due -> painted[due] < plant.lots().total(due))
              .count();

      assertThat(verdict.score().value())
          .as("seed %d", seed)
          .isEqualTo(Paintings.cost(plant, painting, 0, plant.rounds()));
      assertThat(
              verdict.violations().stream().filter(text -> text.endsWith("are painted.")).count())
          .as("seed %d", seed)
          .isEqualTo(shortDues);
      met += painted.length - shortDues;
      missed += shortDues;
    }
    assertThat(List.of(met, missed)).allMatch(dues -> dues > 50);
  }

  @Test
  void theCheckersCarrierChangesAreThoseOfTheTextbookTable() {
    Random random = new Random(1);
    for (int seed = 0; seed < 100; seed++) {
      Plant plant = read("pssp", new PaintSpecimen("pssp").tiny(TestBench.random(seed))).plant();
      int[][] rounds =
          Stream.generate(
                  () ->
                      random
                          .ints(
                              random.nextInt(random.nextBoolean() ? 4 : 150),
                              0,
                              plant.configurations().size())
                          .toArray())
              .limit(8)
              .toArray(int[][]::new);
      int[][] colors =
          Arrays.stream(rounds).map(round -> new int[round.length]).toArray(int[][]::new);
      int[] changes = PaintObjective.of(plant, new Painting(rounds, colors)).carrierChanges();
      int[] before = plant.conveyor().history();
      for (int round = 0; round < rounds.length; round++) {
        int[] types = plant.configurations().typesOf(rounds[round]);
        assertThat(changes[round]).isEqualTo(EditDistanceTest.plain(before, types));
        before = types;
      }
    }
  }

  private static PaintInstance<?> read(String problem, ObjectNode json) {
    Fields fields = new Fields(json);
    return problem.equals("psccp")
        ? new PsccpFormat().readInstance(fields)
        : new PsspFormat().readInstance(fields);
  }

  private static <S> Verdict check(PaintInstance<S> instance, Painting painting) {
    return PaintingChecker.check(instance, instance.solution(painting));
  }

  /** Where the carriers are chosen, it may break any rule and have empty rounds. */
  private static Painting randomPainting(PlantData plant, Random random) {
    int[][] configurations =
        plant.fixed()
            ? plant.conveyor().given()
            : Stream.generate(
                    () ->
                        random.ints(random.nextInt(7), 0, plant.configurations().size()).toArray())
                .limit(plant.rounds())
                .toArray(int[][]::new);
    return new Painting(
        configurations,
        Arrays.stream(configurations)
            .map(round -> random.ints(round.length, 0, plant.colors()).toArray())
            .toArray(int[][]::new));
  }
}
