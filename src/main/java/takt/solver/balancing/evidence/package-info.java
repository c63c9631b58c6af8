/** Evidence for the bound of a line, which is sought only when a run asks for a certificate. */
@NullMarked
package takt.solver.balancing.evidence;

import org.jspecify.annotations.NullMarked;
