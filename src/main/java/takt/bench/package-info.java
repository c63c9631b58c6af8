/** Runs suites of instances through the public API and tabulates the results. */
@NullMarked
package takt.bench;

import org.jspecify.annotations.NullMarked;
