/** What the line balancing problems share: tasks, precedence, lines, readers and the checker. */
@NullMarked
package takt.balancing;

import org.jspecify.annotations.NullMarked;
