/** Planners: each turns a scenario into a plan that the referee has passed. */
@NullMarked
package blockyard.scheduling;

import org.jspecify.annotations.NullMarked;
