package blockyard.service;

/** Which way the long side of a standing block lies. */
public enum Orientation {
    /** As it stands now, or else whichever way there is room. */
    ANY,
    NORTH_SOUTH,
    WEST_EAST
}
