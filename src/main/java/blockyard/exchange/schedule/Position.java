package blockyard.exchange.schedule;

import blockyard.yard.Cell;
import blockyard.yard.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where a file says that a block stands.
 *
 * @param span null if the file leaves that to the block's size
 */
record Position(Cell cell, @Nullable Span span) {}
