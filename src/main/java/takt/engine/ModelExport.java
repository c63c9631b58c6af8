package takt.engine;

import com.google.protobuf.TextFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import takt.core.ExportedObjective;
import takt.core.LinearModel;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Sense;

/**
 * Writes a linear model for other solvers, under a comment that says what its objective means.
 * OR-Tools' own writers of LP and MPS are not used, since they round every number to six digits.
 */
public final class ModelExport {
  private static final List<String> FORMATS = List.of("lp", "mps", "cpsat");

  private ModelExport() {}

  public static String write(LinearModel model, ExportedObjective objective, String format) {
    return switch (format) {
      case "lp" -> comment("\\", objective, false) + LpFile.write(Matrix.of(model));
      case "mps" ->
          comment("*", objective, model.sense() == Sense.MAX) + MpsFile.write(Matrix.of(model));
      case "cpsat" -> comment("#", objective, false) + proto(model);
      default ->
          throw new BadInputException(
              "there is no model format \"%s\"; %s"
                  .formatted(format, Names.advice(format, FORMATS)));
    };
  }

  private static String comment(String mark, ExportedObjective objective, boolean negated) {
    List<String> lines = new ArrayList<>(List.of(objective.equation(negated)));
    lines.addAll(objective.notes());
    if (negated) {
      lines.add("The problem maximises. MPS minimises, so the objective is negated.");
    }
    return lines.stream().map(line -> mark + " " + line + "\n").collect(Collectors.joining());
  }

  private static String proto(LinearModel model) {
    Natives.load();
    return TextFormat.printer().printToString(CpSat.translate(model).model());
  }
}
