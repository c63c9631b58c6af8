/** The problems {@code psccp} and {@code pssp}, which list their methods and bounds. */
@NullMarked
package takt.solver.paintshop;

import org.jspecify.annotations.NullMarked;
