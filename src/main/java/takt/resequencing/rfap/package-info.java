/** Resequencing with pull-off tables, and the choice of each car's colour. */
@NullMarked
package takt.resequencing.rfap;

import org.jspecify.annotations.NullMarked;
