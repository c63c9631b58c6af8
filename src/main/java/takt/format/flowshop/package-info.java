/** Reads and writes the instances of the flow shops. */
@NullMarked
package takt.format.flowshop;

import org.jspecify.annotations.NullMarked;
