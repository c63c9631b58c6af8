/** The heuristics and local searches of mixed-model lines. */
@NullMarked
package takt.solver.mixedmodel.local;

import org.jspecify.annotations.NullMarked;
