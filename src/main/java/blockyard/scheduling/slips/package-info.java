/** How the dates of a schedule move: the model, how it is learnt, and what follows from it. */
@NullMarked
package blockyard.scheduling.slips;

import org.jspecify.annotations.NullMarked;
