/** Lexicographic bottleneck balancing: the heaviest station as light as possible, then the next. */
@NullMarked
package takt.balancing.lbalbp;

import org.jspecify.annotations.NullMarked;
