/** The details and the view of a paint shop schedule. */
@NullMarked
package takt.report.paintshop;

import org.jspecify.annotations.NullMarked;
