/** Local search on car sequences, and the incremental evaluation behind it. */
@NullMarked
package takt.carsequencing.local;

import org.jspecify.annotations.NullMarked;
