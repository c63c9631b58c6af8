/** Product rate variation: level output of each model. */
@NullMarked
package takt.mixedmodel.prv;

import org.jspecify.annotations.NullMarked;
