/** Colouring a line whose types of carrier are settled. */
@NullMarked
package takt.paintshop.coloring;

import org.jspecify.annotations.NullMarked;
