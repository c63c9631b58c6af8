/** TODO */
@NullMarked
package takt.report.balancing;

import org.jspecify.annotations.NullMarked;
