/** The instances and checkers of the flow shops. */
@NullMarked
package takt.spec.flowshop;

import org.jspecify.annotations.NullMarked;
