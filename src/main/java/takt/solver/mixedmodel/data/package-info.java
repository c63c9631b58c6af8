/** The instances of mixed-model lines as numbers, and what all their searches share. */
@NullMarked
package takt.solver.mixedmodel.data;

import org.jspecify.annotations.NullMarked;
