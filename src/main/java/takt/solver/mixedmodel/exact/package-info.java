/** The exact searches of mixed-model lines, and their method {@code auto}. */
@NullMarked
package takt.solver.mixedmodel.exact;

import org.jspecify.annotations.NullMarked;
