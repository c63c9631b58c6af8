/** Workbooks as sheets of cells: xlsx, xls and ods are read, and xlsx is written. */
@NullMarked
package takt.format.workbook;

import org.jspecify.annotations.NullMarked;
