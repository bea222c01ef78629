package blockyard.exchange.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Refusal;
import java.util.List;

/**
 * A row of pasted cells that is not empty.
 *
 * @param number from 1, empty rows included
 * @param cells up to the last that is not empty
 * @param width how many cells were copied, empty ones included
 */
public record PastedRow(int number, List<String> cells, int width) {
    /** Several times the largest table of distances or of lot names. */
    private static final int CHARACTERS = 1_000_000;

    /** Where there is a tab, only tabs divide cells: the commas of "1,200" may well outnumber them. */
    public static List<PastedRow> allIn(String text) {
        Refusal.unless(text.length() <= CHARACTERS, "setup.paste.tooLong", CHARACTERS);
        if (text.isBlank()) {
            return List.of();
        }
        int declarations = text.contains("\t") ? 1 : 0;
        Spreadsheet sheet = Spreadsheet.open(("sep=\t\n".repeat(declarations) + text).getBytes(UTF_8), UTF_8);
        return sheet.sheets().stream()
                .limit(1)
                .flatMap(name -> sheet.rows(name, Integer.MAX_VALUE).stream())
                .filter(row -> row.number() > declarations)
                .map(row -> new PastedRow(
                        row.number() - declarations,
                        row.cells(),
                        Math.max(row.fields(), row.cells().size())))
                .toList();
    }

    /** Counted from 0. Empty beyond the last. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
