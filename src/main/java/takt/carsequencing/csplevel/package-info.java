/** Car sequencing with hard rules and evenly spaced copies. */
@NullMarked
package takt.carsequencing.csplevel;

import org.jspecify.annotations.NullMarked;
