/** Sheets of cells, and the text formats that hold them. Nothing here knows what a cell means. */
@NullMarked
package takt.format.sheet;

import org.jspecify.annotations.NullMarked;
