/** Mixed-model sequencing with the least work overload. */
@NullMarked
package takt.mixedmodel.mmspw;

import org.jspecify.annotations.NullMarked;
