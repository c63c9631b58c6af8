package takt.format.workbook;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import takt.format.sheet.Cell;

/** Streams the cells and merged ranges of one xlsx worksheet into a grid. */
final class XlsxSheet {
  /** A cell, or a whole row or column where one half is missing. */
  private static final Pattern REFERENCE = Pattern.compile("\\$?([A-Za-z]{0,3})\\$?(\\d{0,9})");

  /** The children of a cell's element. */
  private static final class Stored {
    @Nullable String value;
    @Nullable String formula;
    String arrayRange = "";
  }

  private final Xml xml;
  private final Grid grid;
  private final List<Cell> strings;
  private final ExcelStyles styles;
  private final boolean awaitsCalculation;
  private int row = -1;
  private int column;

  /**
   * A program that cannot calculate saves 0 for each formula, and asks for a full calculation on
   * load, which {@code awaitsCalculation} reports. A spreadsheet that has calculated saves no such
   * request, so its zeros are true.
   */
  XlsxSheet(Xml xml, Grid grid, List<Cell> strings, ExcelStyles styles, boolean awaitsCalculation) {
    this.xml = xml;
    this.grid = grid;
    this.strings = strings;
    this.styles = styles;
    this.awaitsCalculation = awaitsCalculation;
  }

  void read() throws XMLStreamException {
    xml.children(
        () -> {
          if (xml.name().equals("sheetData")) {
            xml.children("row", this::readRow);
          } else if (xml.name().equals("mergeCells")) {
            xml.children("mergeCell", () -> grid.merge(range(xml.attribute("ref"))));
          }
        });
  }

  /** A row or cell that does not state its place follows the one before it. */
  private void readRow() throws XMLStreamException {
    row = xml.count("r", row + 2) - 1;
    column = -1;
    xml.children("c", this::readCell);
  }

  private void readCell() throws XMLStreamException {
    Matcher place = reference(xml.attribute("r"));
    row = row(place, row);
    column = column(place, column + 1);
    String type = xml.attribute("t");
    int style = xml.count("s", 0);
    Stored stored = new Stored();
    xml.children(() -> readChild(stored));
    Cell missing = missingResult(type, stored);
    if (missing != null) {
      grid.put(row, column, missing);
      if (!stored.arrayRange.isEmpty()) {
        // The other cells of an array formula do not name it, and hold the same stand-in.
        grid.merge(range(stored.arrayRange));
      }
    } else if (stored.value != null && !stored.value.isBlank()) {
      grid.put(row, column, cell(type, stored.value, style));
    }
  }

  private void readChild(Stored stored) throws XMLStreamException {
    switch (xml.name()) {
      case "v" -> stored.value = XlsxText.decode(xml.text());
      case "is" -> stored.value = XlsxText.read(xml);
      case "f" -> {
        stored.arrayRange = xml.has("t", "array") ? xml.attribute("ref") : "";
        stored.formula = xml.text();
      }
      default -> {}
    }
  }

  /** What to say of a formula whose result is not in the file; null for any other cell. */
  private @Nullable Cell missingResult(String type, Stored stored) {
    if (stored.formula == null) {
      return null;
    }
    boolean text = type.equals("str") || type.equals("inlineStr");
    if (stored.value == null || (stored.value.isBlank() && !text)) {
      return Cells.withoutValue(stored.formula);
    }
    boolean number = type.isEmpty() || type.equals("n");
    return awaitsCalculation && number && number(stored.value.strip()) == 0
        ? Cells.neverCalculated(stored.formula)
        : null;
  }

  private Cell cell(String type, String value, int style) throws XMLStreamException {
    return switch (type) {
      case "", "n" -> styles.format(style).cell(number(value.strip()));
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> Cells.text(value);
      case "b" -> Cells.truth(value.strip().matches("1|(?i)true"));
      case "e" -> Cells.error(value);
      case "d" -> IsoDates.cell(value, styles.format(style));
      default -> throw new XMLStreamException("a cell has the unknown type " + type);
    };
  }

  /** Programs that export their own numbers spell infinity and NaN in several ways. */
  private static double number(String value) {
    return Character.isLetter(value.charAt(value.length() - 1))
        ? Double.NaN
        : Double.parseDouble(value);
  }

  private static Grid.Range range(String text) throws XMLStreamException {
    int colon = text.indexOf(':');
    Matcher first = reference(colon < 0 ? text : text.substring(0, colon));
    Matcher last = reference(text.substring(colon + 1));
    if (first.group().isEmpty() || last.group().isEmpty()) {
      throw new XMLStreamException("a range lacks a corner");
    }
    int top = row(first, 0);
    int left = column(first, 0);
    int bottom = row(last, Integer.MAX_VALUE);
    int right = column(last, Integer.MAX_VALUE);
    return new Grid.Range(
        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
  }

  private static Matcher reference(String text) throws XMLStreamException {
    Matcher reference = REFERENCE.matcher(text);
    if (!reference.matches()) {
      throw new XMLStreamException("a cell reference is malformed");
    }
    return reference;
  }

  private static int row(Matcher reference, int otherwise) {
    return reference.group(2).isEmpty() ? otherwise : Integer.parseInt(reference.group(2)) - 1;
  }

  private static int column(Matcher reference, int otherwise) {
    return reference.group(1).isEmpty()
        ? otherwise
        : CellReference.convertColStringToIndex(reference.group(1));
  }
}
