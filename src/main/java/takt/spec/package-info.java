/**
 * What the problems are: instances, plant rules, solutions and checkers, in a package per family.
 * Nothing here reads a file, uses an engine or searches, and nothing here imports any other part of
 * Takt.
 */
@NullMarked
package takt.spec;

import org.jspecify.annotations.NullMarked;
