/** Tables in and out: delimited text and xlsx, their headings, and their cells as typed values. */
@NullMarked
package takt.io.table;

import org.jspecify.annotations.NullMarked;
