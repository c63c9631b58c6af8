/** What the paint shop problems share: the plant in numbers, its checker and its generator. */
@NullMarked
package takt.paintshop;

import org.jspecify.annotations.NullMarked;
