/** The JSON of the paint shop problems, and the MiniZinc data of {@code psccp}. */
@NullMarked
package takt.format.paintshop;

import org.jspecify.annotations.NullMarked;
