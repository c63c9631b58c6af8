/**
 * The tables that are derived from a paint shop, and what its models, bounds and searches share.
 */
@NullMarked
package takt.solver.paintshop.data;

import org.jspecify.annotations.NullMarked;
