/** The pages and the API for running a yard from day to day. */
@NullMarked
package blockyard.web.daily;

import org.jspecify.annotations.NullMarked;
