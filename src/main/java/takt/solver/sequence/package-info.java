/** What the solvers of every order of a mix share. A problem supplies only its cost. */
@NullMarked
package takt.solver.sequence;

import org.jspecify.annotations.NullMarked;
