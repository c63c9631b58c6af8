/** The instances of the flow shops as numbers, and what all their searches share. */
@NullMarked
package takt.solver.flowshop.data;

import org.jspecify.annotations.NullMarked;
