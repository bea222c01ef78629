/** Running the yard from a plan: what has really happened, what has changed, and the plan from here on. */
@NullMarked
package blockyard.service.daily;

import org.jspecify.annotations.NullMarked;
