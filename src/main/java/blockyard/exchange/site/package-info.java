/** A site as the sheets of a workbook, in and out. */
@NullMarked
package blockyard.exchange.site;

import org.jspecify.annotations.NullMarked;
