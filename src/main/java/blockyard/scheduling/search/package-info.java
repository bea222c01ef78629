/** The planner that looks at the whole schedule and searches for the plan with the fewest extra lifts. */
@NullMarked
package blockyard.scheduling.search;

import org.jspecify.annotations.NullMarked;
