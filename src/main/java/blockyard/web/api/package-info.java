/** The JSON API for scenarios and runs. */
@NullMarked
package blockyard.web.api;

import org.jspecify.annotations.NullMarked;
