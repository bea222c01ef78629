/** The pages and the API about moving dates. */
@NullMarked
package blockyard.web.slips;

import org.jspecify.annotations.NullMarked;
