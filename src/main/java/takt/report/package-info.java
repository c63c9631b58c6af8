/** Results as people read them: plain text and a self-contained page. */
@NullMarked
package takt.report;

import org.jspecify.annotations.NullMarked;
