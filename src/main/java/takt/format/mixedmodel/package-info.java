/** Reads and writes the instances of mixed-model lines. */
@NullMarked
package takt.format.mixedmodel;

import org.jspecify.annotations.NullMarked;
