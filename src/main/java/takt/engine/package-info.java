/** The only code that creates and configures a solver. Each engine loads on first use. */
@NullMarked
package takt.engine;

import org.jspecify.annotations.NullMarked;
