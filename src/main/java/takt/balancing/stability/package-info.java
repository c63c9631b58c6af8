/** The stability radius: the line whose uncertain tasks can be late by the most. */
@NullMarked
package takt.balancing.stability;

import org.jspecify.annotations.NullMarked;
