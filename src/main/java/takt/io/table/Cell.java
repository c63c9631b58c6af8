package takt.io.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One cell.
 *
 * @param number whether it is stored as a number, so that its text has a decimal point and nothing
 *     else
 */
public record Cell(String text, boolean number) {
  public static final Cell EMPTY = new Cell("", false);

  private static final Pattern SPACES = Pattern.compile("[\u00a0\u202f\u2007]");
  private static final Pattern HIDDEN = Pattern.compile("[\u200b\ufeff]");

  public static Cell of(String text) {
    return new Cell(text, false);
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
        ? new Cell(value.decimalValue().toPlainString(), true)
        : of(value.asText(""));
  }

  public static Cell of(long number) {
    return new Cell(Long.toString(number), true);
  }

  /** Text as someone typed it, without the spaces around it. */
  static Cell typed(String text) {
    return of(
        HIDDEN
            .matcher(
                SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" "))
            .replaceAll("")
            .strip());
  }

  boolean isEmpty() {
    return text.isEmpty();
  }
}
