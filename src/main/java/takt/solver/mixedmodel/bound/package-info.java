/** The lower bounds of mixed-model lines. */
@NullMarked
package takt.solver.mixedmodel.bound;

import org.jspecify.annotations.NullMarked;
