/** Mixes, times and sequences in JSON and in tables. */
@NullMarked
package takt.format.sequence;

import org.jspecify.annotations.NullMarked;
