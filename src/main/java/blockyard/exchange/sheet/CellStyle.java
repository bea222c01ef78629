package blockyard.exchange.sheet;

/** As much of a cell's style as changes what the cell says. */
record CellStyle(NumberStyle format, boolean struck) {
    static final CellStyle PLAIN = new CellStyle(NumberStyle.PLAIN, false);

    /** A text whose runs have fonts of their own keeps those. */
    CellText show(CellText stored) {
        return stored.strike() == Strike.NONE ? CellText.of(format.showText(stored.text()), struck) : stored;
    }
}
