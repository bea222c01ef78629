package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the problems and notices of one reading. A row with a problem gives no block. */
final class Findings {
    private static final int LONGEST_QUOTE = 60;

    private final List<Finding> problems = new ArrayList<>();
    private final List<Finding> notices = new ArrayList<>();

    Findings() {}

    /** To go on from those of a reading. */
    Findings(Reading reading) {
        problems.addAll(reading.problems());
        notices.addAll(reading.notices());
    }

    /** A cell's text, short enough to stand in a message. */
    static String quote(String text) {
        String line = text.replace('\n', ' ');
        return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "…";
    }

    void fileProblem(String key, Object... arguments) {
        problem(0, key, arguments);
    }

    void problem(int row, String key, Object... arguments) {
        add(row, "", key, arguments);
    }

    void problem(Line line, Field field, String key, Object... arguments) {
        add(line.number(), line.layout().nameOf(field), key, arguments);
    }

    void problem(DayCell cell, String key, Object... arguments) {
        add(cell.row().number(), cell.layout().nameOf(cell.field()), key, arguments);
    }

    /** Whether a cell's formula has failed or was never worked out, which is then a problem. */
    boolean failedFormula(Row row, Layout layout, Field field) {
        String text = layout.text(row, field);
        if (Vocabulary.isError(text)) {
            add(
                    row.number(),
                    layout.nameOf(field),
                    text.equals(Spreadsheet.UNCALCULATED) ? "uncalculated" : "errorValue",
                    text);
        }
        return Vocabulary.isError(text);
    }

    /** A notice about the file as a whole. */
    void notice(Notice kind, Object... arguments) {
        notice(0, kind, arguments);
    }

    void notice(int row, Notice kind, Object... arguments) {
        notices.add(new Finding(row, "", kind.text(arguments)));
    }

    void notice(Line line, Field field, Notice kind, Object... arguments) {
        notices.add(new Finding(line.number(), line.layout().nameOf(field), kind.text(arguments)));
    }

    void notice(DayCell cell, Notice kind, Object... arguments) {
        notices.add(new Finding(cell.row().number(), cell.layout().nameOf(cell.field()), kind.text(arguments)));
    }

    int problemCount() {
        return problems.size();
    }

    List<Finding> problems() {
        return byRow(problems);
    }

    List<Finding> notices() {
        return byRow(notices);
    }

    private void add(int row, String column, String problem, Object... arguments) {
        problems.add(new Finding(row, column, Message.of("import.problem." + problem, arguments)));
    }

    private static List<Finding> byRow(List<Finding> findings) {
        return findings.stream().sorted(Comparator.comparingInt(Finding::row)).toList();
    }
}
