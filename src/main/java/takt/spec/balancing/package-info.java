/** What the line balancing problems are: instances, plant rules, the solution and the checkers. */
@NullMarked
package takt.spec.balancing;

import org.jspecify.annotations.NullMarked;
