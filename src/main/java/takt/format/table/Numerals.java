package takt.format.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import takt.format.sheet.Cell;
import takt.spec.BadInputException;
import takt.spec.Names;

/**
 * Reads the numbers of one column, whichever of point and comma is their decimal mark. A number
 * like 1,200 is read only where something else tells which it is.
 */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\+?(\\d{1,30}|[1-9]\\d{0,2}(?:([.,' ’])\\d{3})(?:\\2\\d{3}){0,8})?(?:(?!\\2)([.,])(\\d{0,60}))?([eE][+-]?\\d{1,2})?");
  private static final Pattern TWO_WAYS = Pattern.compile("\\+?[1-9]\\d{0,2}([.,])\\d{3}");

  private final Set<String> marks = new HashSet<>();
  private final boolean commaSeparated;

  /** {@code stated} is the user's decimal mark, or empty. */
  Numerals(Stream<String> typed, String stated, boolean commaSeparated) {
    this.commaSeparated = commaSeparated;
    if (stated.isEmpty()) {
      typed
          .filter(TWO_WAYS.asMatchPredicate().negate())
          .map(NUMBER::matcher)
          .filter(Matcher::matches)
          .map(number -> number.group(3))
          .filter(Objects::nonNull)
          .forEach(marks::add);
    } else {
      marks.add(stated);
    }
  }

  /** A text with full-width and other scripts' digits and signs as their plain forms. */
  static String plain(String text) {
    if (Cell.isAscii(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .codePoints()
        .map(letter -> Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter)
        .map(letter -> letter == '٫' ? '.' : letter == '、' || letter == '،' ? ',' : letter)
        .map(letter -> letter == '′' ? '\'' : letter)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  static boolean isNumber(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches()
        && (number.group(1) != null || !Objects.requireNonNullElse(number.group(4), "").isEmpty());
  }

  BigDecimal read(String text, boolean whole) {
    Matcher twoWays = TWO_WAYS.matcher(text);
    if (twoWays.matches()) {
      return new BigDecimal(
          text.replace(twoWays.group(1), isDecimal(text, twoWays.group(1), whole) ? "." : ""));
    }
    Matcher number = NUMBER.matcher(text);
    if (!isNumber(text) || !number.matches()) {
      throw new BadInputException(
          "found \"%s\"; give a number that is not negative.".formatted(Names.excerpt(text)));
    }
    return new BigDecimal(
        Objects.requireNonNullElse(number.group(1), "0").replaceAll("\\D", "")
            + "."
            + Objects.requireNonNullElse(number.group(4), "")
            + Objects.requireNonNullElse(number.group(5), ""));
  }

  /** Where commas separate the cells, the decimal mark is the point. */
  private boolean isDecimal(String text, String mark, boolean whole) {
    if (marks.size() == 1) {
      return marks.contains(mark);
    }
    if (whole && (!text.endsWith("000") || (commaSeparated && mark.equals(",")))) {
      return false;
    }
    if (marks.isEmpty() && commaSeparated && mark.equals(".")) {
      return true;
    }
    throw new BadInputException(
        "\"%s\" could have decimals or thousands; say which with --set decimalMark=. or --set decimalMark=,"
            .formatted(text));
  }
}
