package takt.engine;

import com.google.ortools.linearsolver.MPSolver;
import com.google.protobuf.TextFormat;
import java.util.List;
import takt.InputException;
import takt.core.LinearModel;
import takt.io.Names;

/** Writes a linear model for other solvers. */
public final class ModelExport {
  private static final List<String> FORMATS = List.of("lp", "mps", "cpsat");

  private ModelExport() {}

  public static String write(LinearModel model, String format) {
    if (!FORMATS.contains(format)) {
      throw new InputException(
          "there is no model format \"%s\"; %s".formatted(format, Names.advice(format, FORMATS)));
    }
    Natives.load();
    return format.equals("cpsat")
        ? TextFormat.printer().printToString(CpSat.translate(model).model())
        : linear(model, format);
  }

  private static String linear(LinearModel model, String format) {
    MPSolver solver = Scip.translate(model);
    try {
      return format.equals("lp")
          ? solver.exportModelAsLpFormat(false)
          : solver.exportModelAsMpsFormat(false, false);
    } finally {
      solver.delete();
    }
  }
}
