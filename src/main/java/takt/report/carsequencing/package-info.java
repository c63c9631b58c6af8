/** The details and the views of car sequences. */
@NullMarked
package takt.report.carsequencing;

import org.jspecify.annotations.NullMarked;
