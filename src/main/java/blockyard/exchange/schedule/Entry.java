package blockyard.exchange.schedule;

import blockyard.yard.Block;

/** A block, and the row of the file that it comes from. */
public record Entry(int row, Block block) {}
