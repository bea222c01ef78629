/** The home page, and the pages that make, change and share a scenario. */
@NullMarked
package blockyard.web.scenario;

import org.jspecify.annotations.NullMarked;
