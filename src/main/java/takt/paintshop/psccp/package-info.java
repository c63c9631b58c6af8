/** The paint shop colour change problem: colours for carriers whose order is fixed. */
@NullMarked
package takt.paintshop.psccp;

import org.jspecify.annotations.NullMarked;
