/** What every problem that orders the units of several models shares. */
@NullMarked
package takt.sequence;

import org.jspecify.annotations.NullMarked;
