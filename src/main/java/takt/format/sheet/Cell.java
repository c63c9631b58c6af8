package takt.format.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One cell.
 *
 * @param merged whether it only repeats the first cell of a merged range
 */
public record Cell(String text, Kind kind, boolean merged) {
  /** How a cell was stored, which says how to read its text. */
  public enum Kind {
    /**
     * As it was typed, or as it is shown, such as {@code 20%}, {@code 45 min} or {@code 0:01:23}.
     */
    TEXT,
    /** Text that the user has put in place of the file's, perhaps with another decimal mark. */
    REPLACED,
    /** Digits with at most a sign and a decimal point. Leading zeros that are shown are kept. */
    NUMBER,
    /**
     * A time in a format that shows hours: {@code h:mm} if it shows no seconds and has none, else
     * {@code h:mm:ss}. A spreadsheet stores a typed 1:23 in this way, whatever its author meant.
     */
    HOURS,
    /** No usable value. The text names what is there, such as "a date" or "the error #N/A". */
    UNREADABLE
  }

  public static final Cell EMPTY = of("");

  private static final Pattern SPACES = Pattern.compile("[\u00a0\u202f\u2007]");
  private static final Pattern HIDDEN = Pattern.compile("[\u200b\ufeff]");

  public static Cell of(String text) {
    return of(text, Kind.TEXT);
  }

  public static Cell of(String text, Kind kind) {
    return new Cell(text, kind, false);
  }

  /**
   * A number as a number, nothing as an empty cell, a list as its entries, and the rest as text.
   */
  public static Cell of(JsonNode value) {
    if (value.isArray()) {
      return of(
          value.valueStream().map(entry -> of(entry).text()).collect(Collectors.joining(" ")));
    }
    return value.isNumber()
        ? of(value.decimalValue().toPlainString(), Kind.NUMBER)
        : of(value.asText(""));
  }

  public static Cell of(long number) {
    return of(Long.toString(number), Kind.NUMBER);
  }

  /** Text as someone typed it, without the spaces around it. */
  public static Cell typed(String text) {
    if (isAscii(text)) {
      return of(text.strip());
    }
    return of(
        HIDDEN
            .matcher(
                SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" "))
            .replaceAll("")
            .strip());
  }

  /** Most cells are plain ASCII, and need no normalising. */
  public static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 128) {
        return false;
      }
    }
    return true;
  }

  /** This cell as it appears in the rest of its merged range. */
  public Cell repeated() {
    return new Cell(text, kind, true);
  }

  public boolean number() {
    return kind == Kind.NUMBER;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }
}
