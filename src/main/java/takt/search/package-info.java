/** Searches and their data structures, which know no problem. */
@NullMarked
package takt.search;

import org.jspecify.annotations.NullMarked;
