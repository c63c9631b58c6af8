/** TODO */
@NullMarked
package takt.report.paintshop;

import org.jspecify.annotations.NullMarked;
