/** The methods and bounds that the paint shop problems share. */
@NullMarked
package takt.paintshop.method;

import org.jspecify.annotations.NullMarked;
