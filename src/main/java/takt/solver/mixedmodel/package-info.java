/** The problems of mixed-model lines, each with its methods and bounds. */
@NullMarked
package takt.solver.mixedmodel;

import org.jspecify.annotations.NullMarked;
