package takt.format.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import takt.format.sheet.Cell;

/** Reads the values of the cells in one ods file. */
final class OdsCells {
  /**
   * A cell's value before its format is known.
   *
   * @param type the OpenDocument value type, or "" where the cell is already {@code settled}
   */
  record Stored(String type, String value, Cell settled) {
    static Stored of(Cell cell) {
      return new Stored("", "", cell);
    }

    boolean isEmpty() {
      return type.isEmpty() && settled.isEmpty();
    }

    Cell cell(NumberFormat format) {
      return switch (type) {
        case "" -> settled;
        case "date", "time" -> IsoDates.cell(value, format);
        case "percentage" -> NumberFormat.PERCENT.cell(Double.parseDouble(value));
        default -> format.cell(Double.parseDouble(value));
      };
    }
  }

  private static final Pattern ERROR = Pattern.compile("#N/A|#[A-Z/0]+[!?]|Err:\\d+");
  private static final Map<String, String> TRUTHS = Map.of("1", "TRUE", "0", "FALSE");

  /** A count of spaces unpacks to any length, so all of them together have a limit. */
  private long spaces;

  /** Reads the cell at the cursor. Comments and drawings on it are left out. */
  Stored read(Xml xml) throws XMLStreamException {
    boolean error = xml.has("value-type", "error");
    String type = xml.attribute("value-type");
    String formula = xml.attribute("formula");
    String value = xml.attribute(valueAttribute(type));
    List<String> paragraphs = new ArrayList<>();
    xml.children(
        () -> {
          if (xml.name().equals("p") || xml.name().equals("h")) {
            paragraphs.add(append(xml, new StringBuilder()).toString());
          }
        });
    String shown = String.join("\n", paragraphs);
    // Only LibreOffice marks an error; other programs show it as text beside a stand-in value.
    if (error || (!formula.isEmpty() && !shown.equals(value) && ERROR.matcher(shown).matches())) {
      return Stored.of(Cells.error(shown));
    }
    if (!formula.isEmpty() && value.isEmpty() && paragraphs.isEmpty() && !type.equals("string")) {
      return Stored.of(Cells.withoutValue(formula.substring(formula.indexOf('=') + 1)));
    }
    if (value.isEmpty()) {
      return Stored.of(Cells.text(shown));
    }
    if (!formula.isEmpty() && shown.equals(TRUTHS.get(value))) {
      // A formula can show a truth value without a type or style that says so.
      return Stored.of(Cell.of(shown));
    }
    return switch (type) {
      case "float", "currency", "percentage", "date", "time" -> new Stored(type, value, Cell.EMPTY);
      case "boolean" -> Stored.of(Cells.truth(value.equals("true") || value.equals("1")));
      default -> Stored.of(Cells.text(value));
    };
  }

  private static String valueAttribute(String type) {
    return switch (type) {
      case "float", "currency", "percentage" -> "value";
      case "date", "time", "boolean" -> type + "-value";
      default -> "string-value";
    };
  }

  private StringBuilder append(Xml xml, StringBuilder text) throws XMLStreamException {
    xml.content(
        text::append,
        () -> {
          switch (xml.name()) {
            case "s" -> text.append(spaces(xml.count("c", 1)));
            case "tab" -> text.append('\t');
            case "line-break" -> text.append('\n');
            case "annotation", "note", "ruby-text", "frame" -> {}
            default -> append(xml, text);
          }
        });
    return text;
  }

  private String spaces(int count) {
    spaces += count;
    if (spaces > Archive.MAX_UNPACKED) {
      throw Refusals.unpacksTooLarge();
    }
    return " ".repeat(count);
  }
}
