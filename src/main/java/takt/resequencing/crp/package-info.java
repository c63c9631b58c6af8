/** Emptying a buffer of lanes at the least changeover cost. */
@NullMarked
package takt.resequencing.crp;

import org.jspecify.annotations.NullMarked;
