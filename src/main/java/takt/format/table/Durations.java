package takt.format.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Units;

/** The ways to write a length of time: 18, 40/60, 18 s, 1 min 23 s, 1:23 and 0:01:23. */
final class Durations {
  /** A length of time, with its unit if the text names one. */
  record Amount(BigDecimal number, @Nullable UnitOfTime unit) {}

  private static final String DECIMAL = "\\d{1,9}(?:[.,]\\d{1,9})?";
  private static final Pattern FORM = Pattern.compile("m+:s+(\\.0+)?|min:sec|h+:m+(:s+)?");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:0 days? )?(?:(\\d{1,6}):)?(\\d{1,6}):([0-5]\\d(?:[.,]\\d{1,9})?)(?: ?([ap])\\.?m\\.?)?");
  private static final Pattern PART =
      Pattern.compile("(" + DECIMAL + ") ?(\\p{L}+\\.?|''|['\"]) ?");
  private static final Pattern PARTS = Pattern.compile("(?:" + PART.pattern() + "){2,3}");

  /** Project planners mark an estimate with a question mark. */
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.{0,80}\\d) ?(\\p{L}+\\.?|''|['\"])\\??");

  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private Durations() {}

  /** Whether a text is a form such as mm:ss, which says what the parts of 1:23 are. */
  static boolean isForm(String text) {
    return FORM.matcher(text.toLowerCase(Locale.ROOT)).matches();
  }

  static boolean isMinutesAndSeconds(String form) {
    return isForm(form) && form.startsWith("m");
  }

  static boolean hasColons(String text) {
    return CLOCK.matcher(text).matches();
  }

  /** Whether a text is a time in any of the forms, a bare number included. */
  static boolean isDuration(String text) {
    return hasColons(text) || isSum(text) || Numerals.isNumber(digitsOf(text));
  }

  /** The text without a unit at its end. */
  static String digitsOf(String text) {
    Matcher withUnit = WITH_UNIT.matcher(text);
    return withUnit.matches() && unitOfPart(withUnit.group(2)).isPresent()
        ? withUnit.group(1)
        : text;
  }

  /** The unit of the amount that {@link #read} gives. */
  static Optional<UnitOfTime> unitOf(String text) {
    if (hasColons(text) || isSum(text)) {
      return Optional.of(UnitOfTime.SECOND);
    }
    Matcher withUnit = WITH_UNIT.matcher(text);
    return withUnit.matches() ? unitOfPart(withUnit.group(2)) : Optional.empty();
  }

  /**
   * Reads a time.
   *
   * @param form what the heading says of times with one colon, if anything
   * @param numbers reads a bare number
   */
  static Amount read(String text, String form, Function<String, BigDecimal> numbers) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return new Amount(seconds(clock, form), UnitOfTime.SECOND);
    }
    if (isSum(text)) {
      return new Amount(
          Units.sum(
              PART.matcher(text)
                  .results()
                  .map(part -> seconds(part.group(1), part.group(2)))
                  .toList()),
          UnitOfTime.SECOND);
    }
    String digits = digitsOf(text);
    int slash = digits.indexOf('/');
    BigDecimal number =
        slash > 0 && Numerals.isNumber(digits.substring(0, slash).strip())
            ? quotient(
                numbers.apply(digits.substring(0, slash).strip()),
                numbers.apply(digits.substring(slash + 1).strip()))
            : numbers.apply(digits);
    return new Amount(number, unitOf(text).orElse(null));
  }

  static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
    if (divisor.signum() == 0) {
      throw new BadInputException("this divides by 0; give a number above zero.");
    }
    return Units.plain(dividend.divide(divisor, UnitOfTime.QUOTIENT));
  }

  private static boolean isSum(String text) {
    return PARTS.matcher(text).matches()
        && PART.matcher(text).results().allMatch(part -> unitOfPart(part.group(2)).isPresent());
  }

  private static Optional<UnitOfTime> unitOfPart(String unit) {
    return UnitOfTime.named(unit.equals("'") ? "min" : unit.matches("''|\"") ? "s" : unit);
  }

  private static BigDecimal seconds(String number, String unit) {
    return unitOfPart(unit).orElseThrow().convert(decimal(number), UnitOfTime.SECOND);
  }

  private static BigDecimal seconds(Matcher clock, String form) {
    boolean threeParts = clock.group(1) != null;
    String half = Objects.requireNonNullElse(clock.group(4), "").toLowerCase(Locale.ROOT);
    if (!threeParts && !isForm(form)) {
      throw new BadInputException(
          "\"%s\" could be minutes and seconds or hours and minutes; write h:mm:ss or a unit, or add (mm:ss) to the heading."
              .formatted(Names.excerpt(clock.group())));
    }
    boolean hoursFirst = threeParts || !isMinutesAndSeconds(form);
    int hours = hoursFirst ? Integer.parseInt(clock.group(threeParts ? 1 : 2)) : 0;
    // A spreadsheet that shows a time of day writes no hours as 12 AM.
    hours = half.isEmpty() ? hours : hours % 12 + (half.equals("p") ? 12 : 0);
    boolean endsInSeconds = threeParts || !hoursFirst;
    BigDecimal minutes = decimal(clock.group(endsInSeconds ? 2 : 3));
    BigDecimal seconds = endsInSeconds ? decimal(clock.group(3)) : BigDecimal.ZERO;
    return Units.plain(BigDecimal.valueOf(60L * hours).add(minutes).multiply(SIXTY).add(seconds));
  }

  private static BigDecimal decimal(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }
}
