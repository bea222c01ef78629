/** Beam search, which builds a plan move by move in a yard of lanes. */
@NullMarked
package blockyard.scheduling.search.beam;

import org.jspecify.annotations.NullMarked;
