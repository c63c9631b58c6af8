/** Car sequences as Choco and linear models, whole or with most positions fixed. */
@NullMarked
package takt.carsequencing.model;

import org.jspecify.annotations.NullMarked;
