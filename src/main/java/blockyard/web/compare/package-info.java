/** The page that sets the planners' plans for one scenario side by side. */
@NullMarked
package blockyard.web.compare;

import org.jspecify.annotations.NullMarked;
