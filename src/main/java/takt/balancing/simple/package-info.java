/** The methods and bounds of SALBP-1 and SALBP-2, each written once for both. */
@NullMarked
package takt.balancing.simple;

import org.jspecify.annotations.NullMarked;
