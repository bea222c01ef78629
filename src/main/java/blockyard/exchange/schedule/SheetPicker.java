package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks the sheet that holds the schedule. */
final class SheetPicker {
    /** What a missing column counts against a sheet. Having no rows counts 1. */
    private static final int ONE_COLUMN = 2;

    private SheetPicker() {}

    static String pick(Spreadsheet file, Choices choices, Findings findings) {
        List<String> sheets = file.sheets();
        if (choices.columns().sheet() != null) {
            return named(sheets, choices.columns().sheet());
        }
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Integer> lacks = sheets.stream().map(sheet -> lack(file, sheet)).toList();
        int remembered = sheets.indexOf(choices.remembered().sheet());
        int first = remembered >= 0 ? remembered : lacks.indexOf(Collections.min(lacks));
        List<String> others = IntStream.range(0, sheets.size())
                .filter(index -> index != first && (lacks.get(index) == 0 || lacks.get(index) == ONE_COLUMN))
                .mapToObj(sheets::get)
                .toList();
        if (!others.isEmpty()) {
            findings.notice(Notice.OTHER_SHEETS, sheets.get(first), others);
        }
        return sheets.get(first);
    }

    private static String named(List<String> sheets, String sheet) {
        if (sheets.contains(sheet)) {
            return sheet;
        }
        int number = sheet.matches("\\d{1,3}") ? Integer.parseInt(sheet) : 0;
        Refusal.unless(
                number >= 1 && number <= sheets.size(), "import.file.noSuchSheet", Findings.quote(sheet), sheets);
        return sheets.get(number - 1);
    }

    private static int lack(Spreadsheet file, String sheet) {
        List<Row> rows = file.rows(sheet, Headers.SEARCHED_ROWS + 1);
        Header header = new Headers(rows).detect();
        List<Row> body =
                rows.stream().filter(row -> row.number() > header.row()).toList();
        ColumnEvidence evidence = new ColumnEvidence(header, body, Set.of(), CellNames.PLAIN);
        Layout layout = new ColumnPicker(header, body, evidence, Map.of()).pick(null);
        return ONE_COLUMN * layout.missing().size() + (body.isEmpty() ? 1 : 0);
    }
}
