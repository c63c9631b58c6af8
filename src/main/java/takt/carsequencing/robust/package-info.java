/** Car sequencing for several plans of special vehicles. */
@NullMarked
package takt.carsequencing.robust;

import org.jspecify.annotations.NullMarked;
