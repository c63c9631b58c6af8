/** Resequencing through buffers: what lanes, tables and storages share. */
@NullMarked
package takt.resequencing;

import org.jspecify.annotations.NullMarked;
