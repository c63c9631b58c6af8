/** Choosing the carriers of every round, before any colour. */
@NullMarked
package takt.paintshop.belt;

import org.jspecify.annotations.NullMarked;
