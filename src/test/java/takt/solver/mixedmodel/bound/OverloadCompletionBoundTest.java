package takt.solver.mixedmodel.bound;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.RuledInstances;
import takt.TestBench;
import takt.core.Stop;
import takt.format.Fields;
import takt.format.mixedmodel.MmspwFormat;
import takt.search.BoundedDp;
import takt.search.Effort;
import takt.search.SearchResult;
import takt.solver.mixedmodel.data.PacedLine;
import takt.solver.mixedmodel.exact.CarrySpace;
import takt.solver.mixedmodel.local.OverloadBeamSpace;
import takt.solver.sequence.MixEnumeration;
import takt.solver.sequence.MixSpecimen;
import takt.spec.sequence.MixChecker;

/** Priced tables are only chosen on long days, so here they are built for short ones. */
class OverloadCompletionBoundTest {
  @ParameterizedTest
  @CsvSource({"0, false", "100, false", "200, true", "300, true"})
  void pricedTablesAndTheBeamRespectTheOptimum(int firstSeed, boolean frozen) {
    for (int seed = firstSeed; seed < firstSeed + 30; seed++) {
      MixSpecimen specimen = new MixSpecimen("mmsp-w");
      Random random = TestBench.random(seed);
      ObjectNode json = frozen ? RuledInstances.draw(specimen, random) : specimen.tiny(random);
      if (MixEnumeration.optimum(json).isEmpty()) {
        // The frozen start breaks the quota.
        continue;
      }
      PacedLine line = new PacedLine(new MmspwFormat().readInstance(new Fields(json)));
      long optimum = MixEnumeration.optimum(json).orElseThrow().longValueExact();
      Effort effort = Effort.unlimited(Stop.NEVER);
      OverloadCompletionBound completion =
          OverloadCompletionBound.build(
              line, null, OverloadCompletionBound.MOST_WORK, line.stations, effort);

      assertThat(completion.bound())
          .as("%s", json)
          .isBetween(OverloadCompletionBound.byLoad(line).bound(), optimum);
      SearchResult exact =
          BoundedDp.search(
              new CarrySpace(line, completion, Set.of()), 100_000, () -> optimum + 1, effort);
      assertThat(exact.bound()).as("%s", json).isEqualTo(optimum);
      SearchResult narrow =
          BoundedDp.search(
              new CarrySpace(line, completion, Set.of()), 2, () -> Long.MAX_VALUE, effort);
      assertThat(narrow.bound()).as("%s", json).isLessThanOrEqualTo(optimum);
      int[] order =
          BoundedDp.search(
                  new OverloadBeamSpace(
                      line,
                      completion,
                      new OverloadBeamSpace.Style(0.2, 0.1),
                      new double[line.mix.models()]),
                  5,
                  () -> Long.MAX_VALUE,
                  effort)
              .moves()
              .orElseThrow();
      assertThat(MixChecker.violations(line.mix, line.mix.sequence(order))).isEmpty();
    }
  }
}
