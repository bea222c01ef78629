/** JSON, CSV and Excel, in and out. */
@NullMarked
package blockyard.exchange;

import org.jspecify.annotations.NullMarked;
