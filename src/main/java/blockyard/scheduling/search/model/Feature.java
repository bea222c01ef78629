package blockyard.scheduling.search.model;

/** Something that a problem may have and that not every method can handle. Each method lists those that it supports. */
public enum Feature {
    /** More than one side is open, so a block may have a way out besides its lane. */
    SEVERAL_SIDES,
    /** Some usable cells belong to no lane of the {@link LanePartition}. */
    CELLS_OUTSIDE_LANES,
    /** On some night more blocks need a cell than there are cells. */
    OVERFLOW,
    PINS,
    CLOSURES
}
