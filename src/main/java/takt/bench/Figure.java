package takt.bench;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import takt.spec.Names;

/** A value in a table: one number, or several for a lexicographic objective. */
record Figure(List<BigDecimal> entries) {
  /** Tables round fractions to between three and six decimals. A shorter number is exact. */
  private static final int FEWEST_ROUNDED = 3;

  private static final int MOST_ROUNDED = 6;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d{1,2})?");

  /** The figure in a cell, if it is not empty. */
  static Optional<Figure> in(Csv.Row row, String column) {
    String cell = row.get(column);
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    if (!Arrays.stream(cell.split(" +")).allMatch(NUMBER.asMatchPredicate())) {
      throw row.error(
          "%s is \"%s\"; give a number such as 12 or 0.35, or nothing."
              .formatted(column, Names.excerpt(cell)));
    }
    return Optional.of(new Figure(Arrays.stream(cell.split(" +")).map(BigDecimal::new).toList()));
  }

  double number() {
    return entries.get(0).doubleValue();
  }

  /** Negative, zero or positive as this is better than, equal to or worse than {@code other}. */
  int rankAgainst(Figure other, boolean minimises) {
    for (int i = 0; i < Math.min(entries.size(), other.entries.size()); i++) {
      BigDecimal difference = entries.get(i).subtract(other.entries.get(i));
      int shorter = Math.min(entries.get(i).scale(), other.entries.get(i).scale());
      int decimals = shorter < FEWEST_ROUNDED ? MOST_ROUNDED : Math.min(shorter, MOST_ROUNDED);
      if (difference.abs().compareTo(BigDecimal.valueOf(1, decimals)) >= 0) {
        return minimises ? difference.signum() : -difference.signum();
      }
    }
    return 0;
  }
}
