/** The instances and checkers of mixed-model lines. */
@NullMarked
package takt.spec.mixedmodel;

import org.jspecify.annotations.NullMarked;
