/** What every problem shares: the incumbent, methods, limits and the portfolio. */
@NullMarked
package takt.core;

import org.jspecify.annotations.NullMarked;
