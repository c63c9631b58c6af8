/** Body, paint and assembly sequences around a painted body storage. */
@NullMarked
package takt.resequencing.pbs;

import org.jspecify.annotations.NullMarked;
