/** Gives each move of a plan a transporter and a start time. */
@NullMarked
package blockyard.scheduling.fleet;

import org.jspecify.annotations.NullMarked;
