/** The planners by name. */
@NullMarked
package blockyard.scheduling.catalog;

import org.jspecify.annotations.NullMarked;
