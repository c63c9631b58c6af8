/** Mixed-model lines: work overload, and level use of components. */
@NullMarked
package takt.mixedmodel;

import org.jspecify.annotations.NullMarked;
