/** Maximum length car sequencing: as many cars as possible, with no violation. */
@NullMarked
package takt.carsequencing.maxcsp;

import org.jspecify.annotations.NullMarked;
