/** TODO */
@NullMarked
package takt.spec.balancing;

import org.jspecify.annotations.NullMarked;
