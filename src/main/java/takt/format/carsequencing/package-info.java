/**
 * Reads and writes car sequencing instances: JSON, CSPLib and ROADEF files, and tables of orders.
 */
@NullMarked
package takt.format.carsequencing;

import org.jspecify.annotations.NullMarked;
