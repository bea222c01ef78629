/** A fleet as people type it and paste it. */
@NullMarked
package blockyard.exchange.fleet;

import org.jspecify.annotations.NullMarked;
