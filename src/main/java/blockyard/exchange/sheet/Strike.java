package blockyard.exchange.sheet;

/** How much of a cell's text is struck through. */
public enum Strike {
    NONE,
    PART,
    WHOLE
}
