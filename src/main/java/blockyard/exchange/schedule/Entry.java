package blockyard.exchange.schedule;

import blockyard.yard.Block;

/**
 * A block, and the row of the file that it comes from.
 *
 * @param spanOpen it stands somewhere, on as many cells as its size turns out to need there
 */
public record Entry(int row, Block block, boolean spanOpen) {}
