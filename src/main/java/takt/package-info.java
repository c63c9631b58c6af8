/**
 * Takt's public API; start at {@link takt.Takt}. Only this package is public: its sub-packages may
 * change in any release.
 */
@NullMarked
package takt;

import org.jspecify.annotations.NullMarked;
