/** Learning how a yard's dates move, and saying what to expect. */
@NullMarked
package blockyard.service.slips;

import org.jspecify.annotations.NullMarked;
