/** The methods and bounds that the car sequencing problems share, written against their goals. */
@NullMarked
package takt.carsequencing.method;

import org.jspecify.annotations.NullMarked;
