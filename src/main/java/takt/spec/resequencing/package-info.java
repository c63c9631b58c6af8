/** The problems that reorder cars in a buffer: crp, rfap, crp-pbs and paint-emission. */
@NullMarked
package takt.spec.resequencing;

import org.jspecify.annotations.NullMarked;
