package takt.format.table;

import java.util.List;
import takt.format.sheet.Cell;

/**
 * Where one table lies in its sheet.
 *
 * @param headingLine the line of its headings; -1 if it has none
 * @param headings one for each position of the table, from the area's first
 */
record Grid(Area area, int headingLine, List<Heading> headings, List<Row> rows) {
  /**
   * One entry of the table.
   *
   * @param shift how far to the right its cells lie, where the table goes on beside itself
   */
  record Row(int line, int shift) {}

  Cell cell(Row row, int column) {
    return area.cell(row.line, row.shift + column);
  }
}
