/**
 * Takt's Choco models, open to your own constraints. Start at {@link takt.cp.Cp}. Stations,
 * positions and rounds count from 1.
 */
@NullMarked
package takt.cp;

import org.jspecify.annotations.NullMarked;
