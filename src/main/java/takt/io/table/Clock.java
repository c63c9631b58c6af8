package takt.io.table;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import takt.InputException;
import takt.io.Units;

/** Units of time, and times written with colons. */
final class Clock {
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,6}):)?(\\d{1,6}):([0-5]\\d(?:[.,]\\d{1,9})?)");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private Clock() {}

  /** The length of a unit, if the word is one. */
  static Optional<BigDecimal> secondsIn(String unit) {
    return Optional.ofNullable(
        switch (unit.replace(".", "")) {
          case "ms" -> new BigDecimal("0.001");
          case "s", "sec", "secs", "second", "seconds", "sek" -> BigDecimal.ONE;
          case "cmin" -> new BigDecimal("0.6");
          case "min", "mins", "minute", "minutes" -> SIXTY;
          case "h", "hr", "hrs", "hour", "hours" -> SIXTY.multiply(SIXTY);
          default -> null;
        });
  }

  static boolean isTime(String text) {
    return TIME.matcher(text).matches();
  }

  /**
   * A time with colons in a unit, or in seconds. With one colon, the unit must say which two parts
   * they are.
   */
  static BigDecimal read(String text, String unit) {
    Matcher time = TIME.matcher(text);
    if (!time.matches() || (time.group(1) == null && !unit.matches("m+:ss|h+:mm|min:sec"))) {
      throw new InputException(
          "\"%s\" could be minutes and seconds or hours and minutes; write h:mm:ss, or add (mm:ss) to the heading."
              .formatted(text));
    }
    BigDecimal seconds =
        new BigDecimal(Objects.requireNonNullElse(time.group(1), "0"))
            .multiply(SIXTY)
            .add(new BigDecimal(time.group(2)))
            .multiply(SIXTY)
            .add(new BigDecimal(time.group(3).replace(',', '.')));
    try {
      return Units.plain(
          seconds
              .multiply(time.group(1) == null && unit.startsWith("h") ? SIXTY : BigDecimal.ONE)
              .divide(secondsIn(unit).orElse(BigDecimal.ONE)));
    } catch (ArithmeticException e) {
      throw new InputException(
          "%s is no exact decimal in %s; give the column the unit (s).".formatted(text, unit), e);
    }
  }
}
