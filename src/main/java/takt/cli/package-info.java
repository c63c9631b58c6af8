/** The command line: the only code that prints, exits or sees signals. */
@NullMarked
package takt.cli;

import org.jspecify.annotations.NullMarked;
