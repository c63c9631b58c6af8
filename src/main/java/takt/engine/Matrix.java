package takt.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import takt.core.LinearModel;
import takt.spec.Sense;

/**
 * A linear model in the form that every reader of LP and MPS takes. Names are unique, every column
 * is in a row or in the objective, there is a row, and neither a row nor the objective is empty or
 * has a constant.
 */
final class Matrix {
  /** How a row's terms compare with its right-hand side. */
  enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /** A variable. One that is whole whenever the others are need not be an integer. */
  record Column(String name, long min, long max, boolean integer) {}

  /** A constraint, whose terms give a coefficient by the index of its column. */
  record Row(String name, Map<Integer, Long> terms, Relation relation, long side) {}

  final Sense sense;
  final List<Column> columns = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final Map<Integer, Long> objective;

  private final Set<String> names = new HashSet<>();
  private int one = -1;

  private Matrix(LinearModel model) {
    sense = model.sense();
    objective = new LinkedHashMap<>(model.objective().terms());
  }

  static Matrix of(LinearModel model) {
    Matrix matrix = new Matrix(model);
    for (LinearModel.Variable variable : model.variables()) {
      matrix.addColumn(
          variable.name(), variable.min(), variable.max(), !model.isImplied(matrix.columns.size()));
    }
    model.rows().forEach(matrix::addRow);
    matrix.complete(model.objective().constant());
    return matrix;
  }

  String name(int column) {
    return columns.get(column).name();
  }

  private int addColumn(String name, long min, long max, boolean integer) {
    String unique = name;
    for (int copy = 2; !names.add(unique); copy++) {
      unique = name + "." + copy;
    }
    int column = columns.size();
    columns.add(new Column(unique, min, Math.max(min, max), integer));
    // Readers refuse bounds that cross, so a row makes such a model infeasible.
    if (max < min) {
      addRow(Map.of(column, 1L), Relation.AT_MOST, max);
    }
    return column;
  }

  /** A row without terms is left out if it holds, and is written as 1 = 0 if it does not. */
  private void addRow(LinearModel.Row row) {
    Map<Integer, Long> terms = row.sum().terms();
    long constant = row.sum().constant();
    if (terms.isEmpty()) {
      if (constant < row.min() || constant > row.max()) {
        addRow(Map.of(one(), 1L), Relation.EQUAL, 0);
      }
    } else if (row.min() == row.max()) {
      addRow(terms, Relation.EQUAL, row.min() - constant);
    } else {
      if (row.min() != Long.MIN_VALUE) {
        addRow(terms, Relation.AT_LEAST, row.min() - constant);
      }
      if (row.max() != Long.MAX_VALUE) {
        addRow(terms, Relation.AT_MOST, row.max() - constant);
      }
    }
  }

  private void addRow(Map<Integer, Long> terms, Relation relation, long side) {
    rows.add(new Row("row_" + (rows.size() + 1), terms, relation, side));
  }

  /** Readers disagree on the sign of an objective's constant, or refuse it: it gets a column. */
  private void complete(long constant) {
    if (constant != 0 || objective.isEmpty()) {
      objective.put(one(), constant);
    }
    if (rows.isEmpty()) {
      addRow(Map.of(one(), 1L), Relation.EQUAL, 1);
    }
    BitSet unused = new BitSet();
    unused.set(0, columns.size());
    rows.forEach(row -> row.terms().keySet().forEach(unused::clear));
    unused.stream().forEach(column -> objective.putIfAbsent(column, 0L));
  }

  /** The column that is fixed at 1. */
  private int one() {
    if (one < 0) {
      one = addColumn("one", 1, 1, true);
    }
    return one;
  }
}
