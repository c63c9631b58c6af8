/**
 * Reads users' tables in four steps.
 *
 * <ol>
 *   <li>Cells: {@link takt.format.table.SheetFile} turns a file into sheets.
 *   <li>Layout: {@code Layout} finds each table's headings and rows, and {@link
 *       takt.format.table.Tables} picks the main table.
 *   <li>Roles: {@link takt.format.table.Table} says which column means what. It goes by {@code
 *       --column}, then by the words in {@code headings.properties}, then by the cells.
 *   <li>Values: {@link takt.format.table.Column} reads a cell as a number, a time, a mark or a
 *       list.
 * </ol>
 */
@NullMarked
package takt.format.table;

import org.jspecify.annotations.NullMarked;
