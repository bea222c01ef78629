/** Ruin and recreate, which improves a plan by taking a few blocks out of it and finding each the cheapest way back in. */
@NullMarked
package blockyard.scheduling.search.reinsert;

import org.jspecify.annotations.NullMarked;
