/** Flow shops: what the blocking and the heijunka shop share. */
@NullMarked
package takt.flowshop;

import org.jspecify.annotations.NullMarked;
