/** The transporters: editing the fleet, the dispatcher's timeline, the hours needed, and how many it takes. */
@NullMarked
package blockyard.web.fleet;

import org.jspecify.annotations.NullMarked;
