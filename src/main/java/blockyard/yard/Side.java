package blockyard.yard;

/** An edge of the yard. Row 1 lies along the north side and column 1 along the west side. */
public enum Side {
    N(-1, 0),
    E(0, 1),
    S(1, 0),
    W(0, -1);

    final int down;
    final int across;

    Side(int down, int across) {
        this.down = down;
        this.across = across;
    }

    public Side opposite() {
        return switch (this) {
            case N -> S;
            case E -> W;
            case S -> N;
            case W -> E;
        };
    }

    /** Whether lines to this side run along columns. */
    public boolean vertical() {
        return across == 0;
    }

    /** From 0 to 3, for use as an array index. */
    @SuppressWarnings("EnumOrdinal") // It is never stored.
    public int index() {
        return ordinal();
    }

    /** The side in the reader's language, such as "south". */
    public Message label() {
        return Message.of("yard.side." + name());
    }
}
