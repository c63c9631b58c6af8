/** The Choco and linear models of a schedule, or of a part of one. */
@NullMarked
package takt.paintshop.model;

import org.jspecify.annotations.NullMarked;
