package blockyard.exchange.sheet;

import blockyard.yard.Refusal;

/**
 * What a cell shows.
 *
 * @param text without the struck-out part, unless that is all of it
 */
record CellText(String text, Strike strike) {
    static final CellText EMPTY = of("", false);

    static CellText of(String text, boolean struck) {
        return new CellText(text, struck ? Strike.WHOLE : Strike.NONE);
    }

    /** Joins the runs of a text whose font changes along the way. */
    static final class Runs {
        private final StringBuilder standing = new StringBuilder();
        private final StringBuilder struck = new StringBuilder();

        void add(String run, boolean isStruck) {
            (isStruck ? struck : standing).append(run);
            Refusal.unless(standing.length() + struck.length() <= FileLimits.MEGABYTE, "import.file.tooMuchText");
        }

        CellText joined() {
            if (struck.toString().isBlank()) {
                return of(standing.toString(), false);
            }
            return standing.toString().isBlank()
                    ? of(struck.toString(), true)
                    : new CellText(standing.toString(), Strike.PART);
        }
    }
}
