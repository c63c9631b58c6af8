/** The details and views of a balanced line. */
@NullMarked
package takt.report.balancing;

import org.jspecify.annotations.NullMarked;
