/** The papers' own methods for mixed-model lines. */
@NullMarked
package takt.solver.mixedmodel.paper;

import org.jspecify.annotations.NullMarked;
