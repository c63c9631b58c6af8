package takt.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import takt.spec.BadInputException;
import takt.spec.Names;

/** The non-blank lines of a legacy file, one by one, with errors that name the current line. */
public final class NumberedLines {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("\\d+(\\.\\d+)?");
  private static final Pattern BLANKS = Pattern.compile("[\\h\\x1a]+");

  private final List<String> lines;
  private int position;
  private int current;

  public NumberedLines(String text) {
    lines = text.lines().map(line -> BLANKS.matcher(line).replaceAll(" ").strip()).toList();
  }

  public boolean hasNext() {
    while (position < lines.size() && lines.get(position).isEmpty()) {
      position++;
    }
    return position < lines.size();
  }

  /** Whether another line follows and starts with {@code prefix}. */
  public boolean nextStartsWith(String prefix) {
    return hasNext() && lines.get(position).startsWith(prefix);
  }

  /** The next line, with its blanks folded; {@code expected} names it if the file ends instead. */
  public String next(String expected) {
    if (!hasNext()) {
      throw new BadInputException(
          "the file ends after line %d, where %s should follow; it may be cut off."
              .formatted(current, expected));
    }
    current = ++position;
    return lines.get(current - 1);
  }

  /** The number of the line that was read last. */
  public int number() {
    return current;
  }

  public BadInputException error(String cause) {
    return new BadInputException("line %d: %s".formatted(current, cause));
  }

  public BadInputException unexpected(String found, String expected) {
    return error("found \"%s\" where %s should be.".formatted(Names.excerpt(found), expected));
  }

  public int integer(String token, String expected) {
    if (!WHOLE.matcher(token).matches()) {
      throw unexpected(token, expected);
    }
    return Integer.parseInt(token);
  }

  /** A number that is not negative. A comma is refused: it could be an arc as well as a decimal. */
  public BigDecimal amount(String token, String expected) {
    if (token.length() > 40 || !DECIMAL.matcher(token).matches()) {
      throw unexpected(token, expected + " (a number such as 12 or 0.35)");
    }
    return new BigDecimal(token);
  }
}
