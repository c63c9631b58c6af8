/** What a problem implements to read and write its instances, and the file from which it reads. */
@NullMarked
package takt.format.instance;

import org.jspecify.annotations.NullMarked;
