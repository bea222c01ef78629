/** Proven lower bounds on the lifts of a plan. */
@NullMarked
package blockyard.scheduling.search.bound;

import org.jspecify.annotations.NullMarked;
