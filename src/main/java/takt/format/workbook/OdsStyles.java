package takt.format.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * What the styles of an ods file say about hidden tables and number formats. A data style is put
 * into Excel's format code, as far as that decides the kind of a cell.
 */
final class OdsStyles {
  private record CellStyle(String parent, String dataStyle) {}

  /** Another data style that takes the values which meet a condition. */
  private record Branch(String condition, String dataStyle) {}

  private record DataStyle(String code, List<Branch> branches) {}

  private static final int MAX_ANCESTORS = 50;
  private static final int MAX_BRANCHES = 3;
  private static final int MAX_ZEROS = 50;

  private final Set<String> hiddenTables = new HashSet<>();
  private final Map<String, CellStyle> cellStyles = new HashMap<>();
  private final Map<String, DataStyle> dataStyles = new HashMap<>();
  private final Map<String, NumberFormat> formats = new HashMap<>();

  /** Reads the styles in the current element. */
  void read(Xml xml) throws XMLStreamException {
    xml.children(
        () -> {
          switch (xml.name()) {
            case "style" -> readStyle(xml);
            case "number-style",
                "currency-style",
                "percentage-style",
                "time-style",
                "date-style",
                "text-style",
                "boolean-style" ->
                readDataStyle(xml);
            default -> {}
          }
        });
  }

  boolean hidesTable(String style) {
    return hiddenTables.contains(style);
  }

  /** The format of a cell style, which may inherit it. */
  NumberFormat format(String styleName) {
    CellStyle style = cellStyles.get(styleName);
    for (int step = 0; style != null && step < MAX_ANCESTORS; step++) {
      if (!style.dataStyle().isEmpty()) {
        return formats.computeIfAbsent(style.dataStyle(), name -> NumberFormat.of(code(name)));
      }
      style = cellStyles.get(style.parent());
    }
    return NumberFormat.GENERAL;
  }

  private void readStyle(Xml xml) throws XMLStreamException {
    String name = xml.attribute("name");
    if (xml.has("family", "table-cell")) {
      cellStyles.put(
          name,
          new CellStyle(xml.attribute("parent-style-name"), xml.attribute("data-style-name")));
    }
    xml.children(
        "table-properties",
        () -> {
          if (xml.has("display", "false")) {
            hiddenTables.add(name);
          }
        });
  }

  private void readDataStyle(Xml xml) throws XMLStreamException {
    String name = xml.attribute("name");
    boolean percentage = xml.name().equals("percentage-style");
    boolean elapsed = xml.has("truncate-on-overflow", "false");
    StringBuilder code = new StringBuilder();
    List<Branch> branches = new ArrayList<>();
    xml.children(
        () -> {
          if (!xml.name().equals("map")) {
            code.append(symbol(xml));
          } else if (branches.size() < MAX_BRANCHES) {
            String condition = xml.attribute("condition").replace("value()", "");
            branches.add(
                new Branch(condition.replace("!=", "<>"), xml.attribute("apply-style-name")));
          }
        });
    String plain = code + (percentage ? "%" : "");
    dataStyles.put(
        name, new DataStyle(elapsed ? plain.replaceFirst("[hms]", "[$0]") : plain, branches));
  }

  private static String symbol(Xml xml) throws XMLStreamException {
    return switch (xml.name()) {
      case "number" ->
          "#"
              + "0".repeat(Math.min(MAX_ZEROS, xml.count("min-integer-digits", 0)))
              + (xml.count("decimal-places", 0) > 0 ? ".0" : "");
      case "scientific-number", "fraction" -> "#";
      case "text-content" -> "@";
      case "boolean" -> "BOOLEAN";
      case "hours" -> "h";
      case "minutes" -> "m";
      case "seconds" -> "s";
      case "year", "month", "day", "day-of-week", "era", "quarter", "week-of-year" -> "d";
      case "text" -> xml.text().contains("%") ? "\\%" : "";
      default -> "";
    };
  }

  private String code(String name) {
    DataStyle style = dataStyles.get(name);
    if (style == null) {
      return "General";
    }
    StringBuilder code = new StringBuilder();
    for (Branch branch : style.branches()) {
      DataStyle other = dataStyles.getOrDefault(branch.dataStyle(), style);
      code.append('[').append(branch.condition()).append(']').append(other.code()).append(';');
    }
    return code + style.code();
  }
}
