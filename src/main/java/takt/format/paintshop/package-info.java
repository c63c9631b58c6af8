/** TODO */
@NullMarked
package takt.format.paintshop;

import org.jspecify.annotations.NullMarked;
