/** Tables as people save them, in CSV, TSV, .xlsx or .xls, as rows of text. Nothing here knows what a block is. */
@NullMarked
package blockyard.exchange.sheet;

import org.jspecify.annotations.NullMarked;
