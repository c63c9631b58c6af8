package takt.format.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import takt.format.sheet.Cell;
import takt.spec.Units;

/**
 * Turns a stored number into a cell, by what its format says that it is. The format decides the
 * kind of the cell, and never rounds its value. Times and dates are stored in days.
 */
final class NumberFormat {
  static final NumberFormat GENERAL = of("General");
  static final NumberFormat PERCENT = of("0%");
  static final NumberFormat DURATION = of("[h]:mm:ss");

  /** Spreadsheets keep 15 digits; any more are the noise of binary fractions. */
  static final MathContext DIGITS = new MathContext(15);

  private static final long MILLIS_PER_DAY = 86_400_000;
  private static final long MILLIS_PER_HOUR = 3_600_000;
  private static final long MILLIS_PER_MINUTE = 60_000;
  private static final int LAST_DAY = 2_958_465;
  private static final int MAX_SCALE = 100;

  private final List<FormatSection> sections;
  private final boolean from1904;

  private NumberFormat(List<FormatSection> sections, boolean from1904) {
    this.sections = sections;
    this.from1904 = from1904;
  }

  /** A format code as Excel stores it, such as {@code 0.00} or {@code [h]:mm}. */
  static NumberFormat of(String code) {
    return of(code, false);
  }

  /** The same in a workbook whose dates may count from 1904 rather than from 1900. */
  static NumberFormat of(String code, boolean from1904) {
    return new NumberFormat(FormatSection.parse(code), from1904);
  }

  Cell cell(double value) {
    if (!Double.isFinite(value)) {
      return Cells.error("#NUM!");
    }
    BigDecimal number = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    if (Math.abs(number.scale()) > MAX_SCALE) {
      return Cells.unreadable("the extreme number " + number);
    }
    FormatSection section = sectionFor(value);
    if (section.shows().isTime() && Math.abs(value) > (section.elapsed() ? LAST_DAY : 366)) {
      // A clock time on a day more than a year out is a time stamp whose date is not shown.
      return date(value);
    }
    long millis = Math.round(value * MILLIS_PER_DAY);
    return switch (section.shows()) {
      case NUMBER, LITERAL -> Cell.of(padded(number, section.digits()), Cell.Kind.NUMBER);
      case PERCENT -> Cell.of(plain(number.movePointRight(2)) + "%");
      case PERCENT_SIGN -> Cell.of(plain(number) + "%");
      case TRUTH -> Cells.truth(value != 0);
      case DATE -> date(value);
      case HOURS_MINUTES -> Cell.of(clock(millis, false), Cell.Kind.HOURS);
      case HOURS_MINUTES_SECONDS -> Cell.of(clock(millis, true), Cell.Kind.HOURS);
      case MINUTES_SECONDS -> Cell.of(clock(millis, true));
      case TOTAL_HOURS -> Cell.of(inHours(millis));
      case TOTAL_MINUTES -> Cell.of(inMinutes(millis));
      case TOTAL_SECONDS -> Cell.of(inSeconds(millis));
    };
  }

  boolean showsTime() {
    return sections.stream().anyMatch(section -> section.shows().isTime());
  }

  /** A section that shows no value, such as a dash for zero, takes its meaning from the first. */
  private FormatSection sectionFor(double value) {
    for (FormatSection section : sections) {
      if (section.condition().test(value)) {
        return section.shows() == FormatSection.Shows.LITERAL ? sections.get(0) : section;
      }
    }
    return sections.get(0);
  }

  private Cell date(double days) {
    if (days < 0 || days > LAST_DAY) {
      return Cells.unreadable("a date");
    }
    // Excel counts a 29 February 1900 that never was.
    LocalDate dayZero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return Cells.date(dayZero.atStartOfDay().plusSeconds(Math.round(days * 86_400)));
  }

  private static String padded(BigDecimal number, int digits) {
    String text = plain(number.abs());
    int zeros = number.scale() > 0 ? 0 : Math.max(0, digits - text.length());
    return (number.signum() < 0 ? "-" : "") + "0".repeat(zeros) + text;
  }

  private static String clock(long signedMillis, boolean showsSeconds) {
    long millis = Math.abs(signedMillis);
    long rest = millis % MILLIS_PER_MINUTE;
    String seconds = (rest < 10_000 ? ":0" : ":") + plain(BigDecimal.valueOf(rest, 3));
    return String.format(
        Locale.ROOT,
        "%s%d:%02d%s",
        signedMillis < 0 ? "-" : "",
        millis / MILLIS_PER_HOUR,
        millis / MILLIS_PER_MINUTE % 60,
        showsSeconds || rest > 0 ? seconds : "");
  }

  /** A time that is no whole number of thousandths of its unit is given in the next smaller one. */
  private static String inHours(long millis) {
    return millis % 3_600 == 0 ? thousandths(millis / 3_600) + " h" : inMinutes(millis);
  }

  private static String inMinutes(long millis) {
    return millis % 60 == 0 ? thousandths(millis / 60) + " min" : inSeconds(millis);
  }

  private static String inSeconds(long millis) {
    return thousandths(millis) + " s";
  }

  private static String thousandths(long count) {
    return plain(BigDecimal.valueOf(count, 3));
  }

  private static String plain(BigDecimal number) {
    return Units.plain(number).toPlainString();
  }
}
