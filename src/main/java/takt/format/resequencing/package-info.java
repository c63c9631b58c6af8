/** Buffers and their cars in JSON, in tables and in the papers' files. */
@NullMarked
package takt.format.resequencing;

import org.jspecify.annotations.NullMarked;
