/** Certificate files. */
@NullMarked
package takt.format.certificate;

import org.jspecify.annotations.NullMarked;
