/** Renault's car sequencing, from the ROADEF 2005 challenge. */
@NullMarked
package takt.carsequencing.roadef;

import org.jspecify.annotations.NullMarked;
