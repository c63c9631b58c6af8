/** What the car sequencing problems share: ratio rules, orders, readers and the checker. */
@NullMarked
package takt.carsequencing;

import org.jspecify.annotations.NullMarked;
