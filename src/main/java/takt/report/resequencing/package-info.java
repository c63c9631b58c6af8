/** What an operator does at a buffer, step by step, and drawings of its lanes. */
@NullMarked
package takt.report.resequencing;

import org.jspecify.annotations.NullMarked;
