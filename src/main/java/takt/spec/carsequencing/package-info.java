/** What the car sequencing problems are: their instances, ratio rules, solutions and checkers. */
@NullMarked
package takt.spec.carsequencing;

import org.jspecify.annotations.NullMarked;
