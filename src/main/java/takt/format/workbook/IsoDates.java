package takt.format.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.format.sheet.Cell;

/** Dates, times and durations that are stored as ISO 8601 text, as in ods and Strict xlsx. */
final class IsoDates {
  private static final Pattern MOMENT =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?T?(\\d\\d:\\d\\d[:.\\d]*)?(?:Z|[-+]\\d\\d:\\d\\d)?");
  private static final Pattern BEYOND_NANOS = Pattern.compile("(\\.\\d{9})\\d+");

  /** Some programs put a time that has no date on this day. */
  private static final String DAY_ZERO = "1899-12-30";

  private IsoDates() {}

  static Cell cell(String stored, NumberFormat format) {
    String text = BEYOND_NANOS.matcher(stored.strip()).replaceFirst("$1");
    try {
      Matcher moment = MOMENT.matcher(text);
      if (text.isEmpty() || !moment.matches()) {
        return time(Duration.parse(text), format);
      }
      String date = moment.group(1);
      LocalTime time =
          moment.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(moment.group(2));
      return date == null || (date.equals(DAY_ZERO) && format.showsTime())
          ? time(Duration.ofNanos(time.toNanoOfDay()), format)
          : Cells.date(LocalDate.parse(date).atTime(time));
    } catch (DateTimeParseException e) {
      return Cells.unreadable("a date");
    }
  }

  private static Cell time(Duration time, NumberFormat format) {
    double days = (time.toSeconds() + time.toNanosPart() / 1e9) / 86_400;
    return (format.showsTime() ? format : NumberFormat.DURATION).cell(days);
  }
}
