/** Schedules and plans as tables and workbooks, in the reader's language. An exported schedule imports unchanged. */
@NullMarked
package blockyard.exchange.export;

import org.jspecify.annotations.NullMarked;
