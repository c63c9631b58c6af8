package takt.format.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import takt.format.sheet.Cell;
import takt.format.sheet.Sheet;

/**
 * Streams one table of an ods file into a grid. Equal neighbours are stored once with a count, and
 * empty ones are stepped over at no cost.
 */
final class OdsTable {
  /** Equal cells side by side, each the first of a merged range if it spans more than itself. */
  private record Run(int column, int count, Cell cell, int rowSpan, int columnSpan) {
    boolean merges() {
      return rowSpan > 1 || columnSpan > 1;
    }
  }

  private final Xml xml;
  private final Grid grid;
  private final OdsStyles styles;
  private final OdsCells cells;

  /** The default cell style of the columns from each key on. */
  private final NavigableMap<Integer, String> columnStyles = new TreeMap<>(Map.of(0, ""));

  private int styledColumns;
  private int row;
  private int column;

  OdsTable(Xml xml, Grid grid, OdsStyles styles, OdsCells cells) {
    this.xml = xml;
    this.grid = grid;
    this.styles = styles;
    this.cells = cells;
  }

  void read() throws XMLStreamException {
    xml.children(
        () -> {
          switch (xml.name()) {
            case "table-column" -> readColumn();
            case "table-row" -> readRow();
            case "table-columns",
                "table-header-columns",
                "table-column-group",
                "table-rows",
                "table-header-rows",
                "table-row-group" ->
                read();
            default -> {}
          }
        });
  }

  private void readColumn() throws XMLStreamException {
    String style = xml.attribute("default-cell-style-name");
    if (!style.equals(columnStyles.lastEntry().getValue())) {
      columnStyles.put(styledColumns, style);
    }
    styledColumns = advance(styledColumns, positive("number-columns-repeated"));
  }

  private void readRow() throws XMLStreamException {
    int end = advance(row, positive("number-rows-repeated"));
    String rowStyle = xml.attribute("default-cell-style-name");
    List<Run> runs = new ArrayList<>();
    column = 0;
    xml.children(
        () -> {
          if (xml.name().equals("table-cell")) {
            readCells(rowStyle, runs);
          } else if (xml.name().equals("covered-table-cell")) {
            column = advance(column, positive("number-columns-repeated"));
          }
        });
    for (; row < end && !runs.isEmpty(); row++) {
      runs.forEach(this::put);
    }
    row = end;
  }

  private void readCells(String rowStyle, List<Run> runs) throws XMLStreamException {
    int end = advance(column, positive("number-columns-repeated"));
    int rowSpan = positive("number-rows-spanned");
    int columnSpan = positive("number-columns-spanned");
    String ownStyle = xml.attribute("style-name");
    String style = ownStyle.isEmpty() ? rowStyle : ownStyle;
    OdsCells.Stored stored = cells.read(xml);
    // Cells without a style take that of their columns, which can change within the run.
    while (column < end && !stored.isEmpty()) {
      Integer change = style.isEmpty() ? columnStyles.higherKey(column) : null;
      int stop = change == null ? end : Math.min(end, change);
      Cell cell =
          stored.cell(
              styles.format(style.isEmpty() ? columnStyles.floorEntry(column).getValue() : style));
      runs.add(new Run(column, stop - column, cell, rowSpan, columnSpan));
      column = stop;
    }
    column = end;
  }

  private void put(Run run) {
    for (int at = run.column(); at < run.column() + run.count(); at++) {
      grid.put(row, at, run.cell());
      if (run.merges()) {
        grid.merge(
            new Grid.Range(
                row, at, advance(row, run.rowSpan() - 1), advance(at, run.columnSpan() - 1)));
      }
    }
  }

  private int positive(String attribute) throws XMLStreamException {
    return Math.max(1, xml.count(attribute, 1));
  }

  /** Any place beyond the cell limit is as good as the next: a value there is refused. */
  private static int advance(int place, int count) {
    if (place > Sheet.MAX_CELLS) {
      return place + 1;
    }
    return (int) Math.min((long) place + count, Sheet.MAX_CELLS + 1L);
  }
}
