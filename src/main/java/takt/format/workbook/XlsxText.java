package takt.format.workbook;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Text in an xlsx file, where {@code _x000D_} and the like stand for the characters that XML cannot
 * carry (ECMA-376 part 1, 22.9.2.19).
 */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** An underscore is escaped wherever what follows it, once escaped, could make it an escape. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4})");

  private XlsxText() {}

  /** The text of a shared or inline string, without its phonetic runs. */
  static String read(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    xml.children(
        () -> {
          if (xml.name().equals("t")) {
            text.append(decode(xml.text()));
          } else if (xml.name().equals("r")) {
            text.append(read(xml));
          }
        });
    return text.toString();
  }

  static String decode(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
  }

  static String encode(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(unsafe -> "_x%04X_".formatted((int) unsafe.group().charAt(0)));
  }
}
