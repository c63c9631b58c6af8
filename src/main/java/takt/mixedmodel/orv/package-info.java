/** Output rate variation: level use of components. */
@NullMarked
package takt.mixedmodel.orv;

import org.jspecify.annotations.NullMarked;
