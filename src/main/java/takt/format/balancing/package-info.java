/** Reads and writes lines: JSON, the benchmark formats, and tables of tasks. */
@NullMarked
package takt.format.balancing;

import org.jspecify.annotations.NullMarked;
