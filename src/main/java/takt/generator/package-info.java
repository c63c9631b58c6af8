/** Random instances, each by the recipe of a paper or by one that its class describes. */
@NullMarked
package takt.generator;

import org.jspecify.annotations.NullMarked;
