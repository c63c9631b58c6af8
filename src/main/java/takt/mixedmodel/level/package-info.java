/** Level scheduling: what {@code orv} and {@code prv} share. */
@NullMarked
package takt.mixedmodel.level;

import org.jspecify.annotations.NullMarked;
