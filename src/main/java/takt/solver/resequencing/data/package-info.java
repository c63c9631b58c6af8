/** Instances, plans and fragments of plans as numbers for the searches and models. */
@NullMarked
package takt.solver.resequencing.data;

import org.jspecify.annotations.NullMarked;
