/** Shows the plans of mixed-model lines. */
@NullMarked
package takt.report.mixedmodel;

import org.jspecify.annotations.NullMarked;
