package blockyard.scheduling.search.bound;

/**
 * The tuning of the {@link NestingBound}. It affects how high the bound gets, and never whether it holds.
 *
 * @param tableEntries most entries in a table; stays that would need more are left out
 * @param iterations most subgradient iterations
 * @param firstStepSize lifts by which a price moves at first; it falls geometrically
 * @param lastStepSize the same at the end
 * @param momentum share of the last direction that is kept in the next
 */
record BoundParameters(int tableEntries, int iterations, double firstStepSize, double lastStepSize, double momentum) {
    static final BoundParameters TUNING = new BoundParameters(
            /* tableEntries= */ 1_500_000,
            /* iterations= */ 5_000,
            /* firstStepSize= */ 0.03,
            /* lastStepSize= */ 0.0002,
            /* momentum= */ 0.9);
}
