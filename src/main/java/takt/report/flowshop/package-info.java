/** Shows the plans of the flow shops. */
@NullMarked
package takt.report.flowshop;

import org.jspecify.annotations.NullMarked;
