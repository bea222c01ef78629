package blockyard.scheduling.search.bound;

/**
 * The tuning of the {@link IntervalBound}. It affects how high the bound gets, and never whether it holds.
 *
 * @param tableEntries most entries in a table; stays that would need more are left out
 * @param iterations most subgradient iterations
 * @param firstStepSize lifts by which a price moves at first; it falls geometrically
 * @param lastStepSize the same at the end
 * @param momentum share of the last direction that is kept in the next
 * @param scaleMemory the same for the mean square of a price's shortages, which scales its steps
 * @param mostExactBlocks in a longer schedule the {@link LaneSearch} would get nowhere, and is left out
 * @param exactShare share of the budget for that search
 * @param mostCellSearchBlocks the same limit for the {@link CellSearch}
 * @param cachedStates that either remembers, a power of two
 * @param stackWords of 8 bytes that the lanes of the {@link LaneSearch} may take
 */
record BoundParameters(
        int tableEntries,
        int iterations,
        double firstStepSize,
        double lastStepSize,
        float momentum,
        float scaleMemory,
        int mostExactBlocks,
        double exactShare,
        int mostCellSearchBlocks,
        int cachedStates,
        long stackWords) {
    static final BoundParameters TUNING = new BoundParameters(
            /* tableEntries= */ 750_000,
            /* iterations= */ 2_000,
            /* firstStepSize= */ 0.1,
            /* lastStepSize= */ 0.003,
            /* momentum= */ 0.9f,
            /* scaleMemory= */ 0.99f,
            /* mostExactBlocks= */ 150,
            /* exactShare= */ 0.7,
            /* mostCellSearchBlocks= */ 64,
            /* cachedStates= */ 1 << 19,
            /* stackWords= */ 6_000_000);
}
