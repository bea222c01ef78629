package blockyard.exchange.schedule;

import blockyard.yard.Cell;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways to write a cell: "C7", "3-7", "[3, 7]" or, once the user has said how lots are counted, a lot number.
 *
 * @param lotsPerRow 0 if numbers name no cells
 */
record CellNames(int lotsPerRow) {
    private static final Pattern ROW_AND_COLUMN = Pattern.compile("[(\\[]?(\\d{1,3}) ?[-,/] ?(\\d{1,3})[)\\]]?");
    private static final Pattern LOT_NUMBER = Pattern.compile("\\d{1,5}");
    private static final Pattern NO_LOT = Pattern.compile("0+|-\\d+");

    boolean countsLots() {
        return lotsPerRow > 0;
    }

    /** Yards write 0 or -1 for a block that has no lot. */
    boolean meansNone(String text) {
        return Vocabulary.meansNothing(text)
                || (countsLots() && NO_LOT.matcher(text).matches());
    }

    Optional<Cell> cell(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
        if (countsLots() && LOT_NUMBER.matcher(text).matches()) {
            int lot = Integer.parseInt(text) - 1;
            return Optional.of(new Cell(lot / lotsPerRow + 1, lot % lotsPerRow + 1));
        }
        Matcher pair = ROW_AND_COLUMN.matcher(text);
        return pair.matches()
                ? Optional.of(new Cell(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))))
                : Cell.named(text);
    }
}
