package takt.engine;

import java.util.Map;
import takt.spec.Sense;

/** Writes CPLEX's LP format. */
final class LpFile {
  /** Some readers limit the length of a line, so one that has reached this is continued. */
  private static final int WIDTH = 80;

  private final StringBuilder text = new StringBuilder();
  private final Matrix matrix;

  private LpFile(Matrix matrix) {
    this.matrix = matrix;
  }

  static String write(Matrix matrix) {
    return new LpFile(matrix).write();
  }

  private String write() {
    text.append(matrix.sense == Sense.MIN ? "Minimize\n" : "Maximize\n");
    sum("objective", matrix.objective);
    text.append("\nSubject To\n");
    for (Matrix.Row row : matrix.rows) {
      sum(row.name(), row.terms());
      text.append(symbol(row.relation())).append(row.side()).append('\n');
    }
    text.append("Bounds\n");
    for (Matrix.Column column : matrix.columns) {
      text.append(' ').append(column.min()).append(" <= ").append(column.name());
      text.append(" <= ").append(column.max()).append('\n');
    }
    text.append("Generals\n");
    matrix.columns.stream()
        .filter(Matrix.Column::integer)
        .forEach(column -> text.append(' ').append(column.name()).append('\n'));
    return text.append("End\n").toString();
  }

  private void sum(String name, Map<Integer, Long> terms) {
    int lineStart = text.length();
    text.append(' ').append(name).append(':');
    for (Map.Entry<Integer, Long> term : terms.entrySet()) {
      if (text.length() - lineStart >= WIDTH) {
        lineStart = text.append('\n').length();
      }
      text.append(term.getValue() < 0 ? " - " : " + ").append(Math.abs(term.getValue()));
      text.append(' ').append(matrix.name(term.getKey()));
    }
  }

  private static String symbol(Matrix.Relation relation) {
    return switch (relation) {
      case AT_MOST -> " <= ";
      case AT_LEAST -> " >= ";
      case EQUAL -> " = ";
    };
  }
}
