/** TODO */
@NullMarked
package takt.format.balancing;

import org.jspecify.annotations.NullMarked;
