/** Paint shop emissions against lateness in assembly. */
@NullMarked
package takt.resequencing.emission;

import org.jspecify.annotations.NullMarked;
