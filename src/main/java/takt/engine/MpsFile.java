package takt.engine;

import java.util.List;
import java.util.stream.Stream;
import takt.spec.Sense;

/**
 * Writes free-format MPS. It always minimises, since readers ignore or refuse the section OBJSENSE:
 * an objective to be maximised is negated.
 */
final class MpsFile {
  private static final String OBJECTIVE = "objective";

  private MpsFile() {}

  static String write(Matrix matrix) {
    // Without the word FREE, CBC looks for the fields of some lines at fixed places.
    StringBuilder text = new StringBuilder("NAME takt FREE\nROWS\n");
    line(text, "N", OBJECTIVE);
    matrix.rows.forEach(row -> line(text, letter(row.relation()), row.name()));
    text.append("COLUMNS\n");
    columns(text, matrix);
    text.append("RHS\n");
    matrix.rows.forEach(row -> line(text, "RHS", row.name(), row.side()));
    text.append("BOUNDS\n");
    for (Matrix.Column column : matrix.columns) {
      line(text, "LO", "BOUND", column.name(), column.min());
      line(text, "UP", "BOUND", column.name(), column.max());
    }
    return text.append("ENDATA\n").toString();
  }

  /** A column's entries stand together, and markers enclose each run of integer columns. */
  private static void columns(StringBuilder text, Matrix matrix) {
    List<StringBuilder> entries =
        Stream.generate(StringBuilder::new).limit(matrix.columns.size()).toList();
    int sign = matrix.sense == Sense.MIN ? 1 : -1;
    matrix.objective.forEach(
        (column, weight) ->
            line(entries.get(column), matrix.name(column), OBJECTIVE, sign * weight));
    for (Matrix.Row row : matrix.rows) {
      row.terms()
          .forEach(
              (column, weight) ->
                  line(entries.get(column), matrix.name(column), row.name(), weight));
    }
    boolean integers = false;
    for (int column = 0; column < entries.size(); column++) {
      if (matrix.columns.get(column).integer() != integers) {
        integers = !integers;
        marker(text, integers);
      }
      text.append(entries.get(column));
    }
    if (integers) {
      marker(text, false);
    }
  }

  private static void marker(StringBuilder text, boolean opens) {
    line(text, "MARKER", "'MARKER'", opens ? "'INTORG'" : "'INTEND'");
  }

  private static void line(StringBuilder text, Object... fields) {
    for (Object field : fields) {
      text.append(' ').append(field);
    }
    text.append('\n');
  }

  private static String letter(Matrix.Relation relation) {
    return switch (relation) {
      case AT_MOST -> "L";
      case AT_LEAST -> "G";
      case EQUAL -> "E";
    };
  }
}
