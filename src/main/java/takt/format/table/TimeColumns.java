package takt.format.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import takt.format.sheet.Cell;
import takt.spec.BadInputException;

/**
 * Reads all the times of a table in one unit, since results and the cycle time are bare numbers.
 * The unit is that of the first column that is read: its heading's, or else its cells' shortest.
 */
final class TimeColumns {
  private static final BigDecimal HOUR = BigDecimal.valueOf(3600);

  private final Table table;
  private final Set<Column> seen = new HashSet<>();
  private final Set<UnitOfTime> named = new HashSet<>();
  private final Map<Column, Column> unitColumns = new HashMap<>();
  private @Nullable UnitOfTime unit;
  private String form = "";
  private boolean hasBareNumbers;
  private boolean hasColons;

  TimeColumns(Table table) {
    this.table = table;
  }

  Optional<UnitOfTime> unit() {
    return Optional.ofNullable(unit);
  }

  void useUnit(UnitOfTime given) {
    unit = given;
  }

  /** What a heading says of times with one colon, if anything. */
  String form() {
    return form;
  }

  /** The time in a cell. An error does not name the place. */
  BigDecimal read(Column column, int row) {
    if (seen.add(column)) {
      open(column);
    }
    String text = column.plain(row);
    Durations.Amount amount =
        Durations.read(text, formOf(column, row), digits -> column.number(row, digits, false));
    Optional<UnitOfTime> given =
        Optional.ofNullable(amount.unit())
            .or(() -> unitBeside(column, row))
            .or(column.heading()::unit);
    given.ifPresent(named::add);
    hasBareNumbers |= given.isEmpty() && amount.number().signum() != 0;
    hasColons |= Durations.hasColons(text);
    if (hasBareNumbers && (hasColons || named.size() > 1)) {
      throw new BadInputException(
          "times with %s are mixed with numbers that have no unit; add the unit to the heading, as in Time (s)."
              .formatted(hasColons ? "colons" : "different units"));
    }
    checkHours(column, row, amount.number());
    return given.isEmpty() || unit == null
        ? amount.number()
        : given.get().convert(amount.number(), unit);
  }

  /** Says which unit the results are in, where the table leaves a doubt. */
  void finish() {
    if (named.size() > 1) {
      table.warn(
          "the times have different units; they, the results and a cycle time without a unit are read in %s."
              .formatted(unit));
    } else if (hasColons) {
      table.note("times with colons are read in the unit %s.".formatted(unit));
    }
  }

  private Optional<UnitOfTime> unitBeside(Column column, int row) {
    return Optional.ofNullable(unitColumns.get(column))
        .flatMap(units -> UnitOfTime.named(units.text(row)));
  }

  private void open(Column column) {
    table.rest().stream()
        .filter(next -> next.index() == column.index() + 1 && !next.isEmpty())
        .filter(
            next -> next.filledRows().allMatch(row -> UnitOfTime.named(next.text(row)).isPresent()))
        .filter(
            next ->
                next.title().matches("(?i)(time )?(units?|uom)|")
                    || next.filledRows().anyMatch(row -> next.text(row).length() > 2))
        .forEach(next -> unitColumns.put(column, table.take("Unit of time", next)));
    if (Durations.isForm(column.heading().unitText())) {
      form = column.heading().unitText();
    }
    if (unit == null) {
      unit =
          column
              .heading()
              .unit()
              .or(
                  () ->
                      table
                          .rows()
                          .mapToObj(
                              row ->
                                  Durations.unitOf(column.plain(row))
                                      .or(() -> unitBeside(column, row)))
                          .flatMap(Optional::stream)
                          .min(Comparator.naturalOrder()))
              .orElse(null);
    }
  }

  /** The heading decides what 1:23 is, also where the cell's format calls the 1 an hour. */
  private static String formOf(Column column, int row) {
    String stated = column.heading().unitText();
    return Durations.isForm(stated) || column.kind(row) != Cell.Kind.HOURS ? stated : "h:mm";
  }

  /** A spreadsheet stores a typed 1:23 as 1:23:00, which is sixty times what mm:ss means. */
  private void checkHours(Column column, int row, BigDecimal seconds) {
    String text = column.plain(row);
    boolean mayBeTyped = column.kind(row) == Cell.Kind.HOURS || !table.isInWorkbook();
    if (!mayBeTyped || !Durations.hasColons(text) || seconds.signum() == 0) {
      return;
    }
    Heading heading = column.heading();
    if (Durations.isMinutesAndSeconds(heading.unitText())) {
      if (text.indexOf(':') < text.lastIndexOf(':')
          && (seconds.compareTo(HOUR) >= 0 || column.hasNoSeconds())) {
        throw new BadInputException(
            "the heading says mm:ss, but the cell holds %s, with hours first. A spreadsheet takes a typed 1:23 for 1 h 23 min; type 0:01:23, or head the column (h:mm:ss)."
                .formatted(text));
      }
    } else if (!Durations.isForm(heading.unitText()) && column.hasNoSeconds()) {
      table.warn(
          "%s is read as hours and minutes, as a spreadsheet stores a typed 1:23; for minutes and seconds, type 0:01:23."
              .formatted(column));
    }
  }
}
