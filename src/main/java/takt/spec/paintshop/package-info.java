/** TODO */
@NullMarked
package takt.spec.paintshop;

import org.jspecify.annotations.NullMarked;
