/** The Choco models of car sequencing, with their branching. */
@NullMarked
package takt.solver.carsequencing.cp;

import org.jspecify.annotations.NullMarked;
