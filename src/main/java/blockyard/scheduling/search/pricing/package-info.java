/** A Lagrangian relaxation that says what room in a lane is worth. */
@NullMarked
package blockyard.scheduling.search.pricing;

import org.jspecify.annotations.NullMarked;
