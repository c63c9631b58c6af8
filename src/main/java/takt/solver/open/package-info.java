/** The search of a Choco model to which a user has added constraints. It knows no one problem. */
@NullMarked
package takt.solver.open;

import org.jspecify.annotations.NullMarked;
