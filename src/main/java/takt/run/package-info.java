/**
 * What stands between the API and the solvers: the register of problems, reading an instance, one
 * run, and its result.
 */
@NullMarked
package takt.run;

import org.jspecify.annotations.NullMarked;
