package takt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.sat.CpModelProto;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.OtherSolver;
import takt.core.ExportedObjective;
import takt.core.LinearModel;
import takt.core.LinearModel.Sum;
import takt.spec.Sense;

/** The corners of a linear model that readers of LP and MPS refuse or take in different ways. */
class ModelExportTest {
  private static final ExportedObjective PROFIT = ExportedObjective.scaled("profit", 1);

  @TempDir Path folder;

  /** Its maximum is 109, and 111.5 if the variables need not be whole. */
  private static LinearModel awkward() {
    LinearModel model = new LinearModel(false);
    int first = model.integer("x", 0, 9, 0);
    int negative = model.integer("x", -7, -2, -2);
    model.markImplied(negative);
    model.bool("unused", false);
    model.equal(Sum.constant(4), 4);
    model.atMost(new Sum().plus(2, first).plusConstant(3), 6);
    model.optimise(Sense.MAX, Sum.constant(97).plus(5, first).plus(-1, negative));
    return model;
  }

  @ParameterizedTest
  @CsvSource({"CBC, lp, 109", "CBC, mps, -109", "GLPK, lp, 109", "GLPK, mps, -109"})
  void otherSolversTakeEveryCorner(OtherSolver solver, String format, long optimum)
      throws IOException {
    assumeTrue(solver.isInstalled());
    assertThat(solve(awkward(), solver, format)).contains(optimum);
    assertThat(solve(new LinearModel(false), solver, format)).contains(0L);

    LinearModel brokenEmptyRow = awkward();
    brokenEmptyRow.atLeast(Sum.constant(2), 3);
    assertThat(solve(brokenEmptyRow, solver, format)).isEmpty();

    LinearModel crossedBounds = awkward();
    crossedBounds.integer("none", 3, 2, 3);
    assertThat(solve(crossedBounds, solver, format)).isEmpty();
  }

  @Test
  void aMaximisingMpsSaysThatItIsNegated() {
    assertThat(ModelExport.write(awkward(), PROFIT, "mps"))
        .startsWith("* Takt's profit = -objective\n* The problem maximises.")
        .doesNotContain("OBJSENSE");
  }

  @Test
  void theProtoIsReadPastItsComment() throws IOException {
    String text = ModelExport.write(awkward(), PROFIT, "cpsat");
    assertThat(text).startsWith("# Takt's profit = objective\n");
    assertThat(TextFormat.parse(text, CpModelProto.class).getVariablesCount()).isEqualTo(3);
  }

  private Optional<Long> solve(LinearModel model, OtherSolver solver, String format)
      throws IOException {
    String text = ModelExport.write(model, PROFIT, format);
    return solver
        .optimum(Files.writeString(folder.resolve("model." + format), text))
        .map(BigDecimal::longValueExact);
  }
}
