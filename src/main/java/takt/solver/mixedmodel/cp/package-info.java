/** The Choco models of mixed-model lines. */
@NullMarked
package takt.solver.mixedmodel.cp;

import org.jspecify.annotations.NullMarked;
