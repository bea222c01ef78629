package blockyard.exchange.schedule;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Says where the choice of columns was close or rested on little, and which columns of dates it left unused. */
final class ColumnRemarks {
    private static final int MOST_NAMED = 8;

    private final Layout layout;
    private final ColumnEvidence evidence;
    private final Findings findings;
    private final Set<Integer> unused = new TreeSet<>();

    ColumnRemarks(Layout layout, ColumnEvidence evidence, Findings findings) {
        this.layout = layout;
        this.evidence = evidence;
        this.findings = findings;
        layout.header()
                .columns()
                .filter(column -> !layout.columns().containsValue(column))
                .forEach(unused::add);
    }

    void report() {
        reportLoneSide();
        for (Field field : Field.values()) {
            Integer column = layout.columns().get(field);
            if (column != null && !layout.chosen().contains(field)) {
                reportOn(field, column);
            }
        }
        if (layout.kind() == ListKind.STAYS
                && !layout.has(Field.CELL)
                && !layout.chosen().contains(Field.CELL)) {
            take(column -> evidence.names(Field.CELL, column)).forEach(name -> findings.notice(Notice.NO_CELLS, name));
        }
        if (!layout.chosen()
                .containsAll(List.of(layout.kind().from(), layout.kind().until()))) {
            List<String> dates = take(column -> evidence.profile(column).holdsPlainDates());
            if (!dates.isEmpty()) {
                findings.notice(Notice.UNUSED_DATES, dates);
            }
        }
    }

    private void reportLoneSide() {
        if (!layout.has(Field.SIZE)
                && !(layout.has(Field.LENGTH) && layout.has(Field.WIDTH))
                && !layout.chosen().contains(Field.LENGTH)
                && !layout.chosen().contains(Field.WIDTH)) {
            take(column -> evidence.names(Field.LENGTH, column) || evidence.names(Field.WIDTH, column))
                    .forEach(name -> findings.notice(Notice.LONE_SIDE, name));
        }
    }

    private void reportOn(Field field, int column) {
        ColumnProfile profile = evidence.profile(column);
        List<String> rivals = take(other -> isRival(field, column, other));
        if (!rivals.isEmpty()) {
            findings.notice(Notice.RIVAL_COLUMN, field.label(), layout.nameOf(column), rivals);
        } else if (isGuess(field, column)) {
            findings.notice(Notice.GUESSED_COLUMN, field.label(), layout.nameOf(column));
        }
        if (profile.isHidden()) {
            findings.notice(Notice.HIDDEN_COLUMN, field.label(), layout.nameOf(column));
        }
        if (field == Field.BLOCK && profile.holdsPlainDates()) {
            findings.notice(Notice.IDS_ARE_DATES, layout.nameOf(column));
        }
    }

    private boolean isRival(Field field, int column, int other) {
        if (field.holdsDays()) {
            return evidence.strength(field, other) > 0
                    && evidence.profile(other).holdsDays();
        }
        ColumnProfile profile = evidence.profile(other);
        if (field == Field.BLOCK && countsRows(column)) {
            return evidence.score(field, other) > 0
                    || (evidence.isUnnamed(other) && profile.varies() && !profile.holdsDates());
        }
        return (field == Field.BLOCK || field == Field.STAY || field.isForSites())
                && !profile.isEmpty()
                && evidence.score(field, other) >= evidence.score(field, column) - 10;
    }

    /** A weak header such as "No." above 1, 2, 3. */
    private boolean countsRows(int column) {
        return evidence.profile(column).isRunningNumber() && evidence.strength(Field.BLOCK, column) < 50;
    }

    /** "Start" and "End" make a pair, but a start beside a true departure may well be that of some work. */
    private boolean isGuess(Field field, int column) {
        if (layout.headerRow() == 0 || field == Field.YARD || field.isMeasure()) {
            return false;
        }
        return !evidence.names(field, column)
                || (field == Field.BLOCK && countsRows(column))
                || (field == Field.ARRIVAL && !isExplicit(field) && isExplicit(Field.DEPARTURE))
                || (field == Field.DEPARTURE && !isExplicit(field) && isExplicit(Field.ARRIVAL));
    }

    private boolean isExplicit(Field field) {
        Integer column = layout.columns().get(field);
        return column != null && evidence.strength(field, column) >= HeaderTerms.EXPLICIT;
    }

    /** The names of the unused columns that pass a test. No later remark names them again. */
    private List<String> take(Predicate<Integer> test) {
        List<Integer> taken = unused.stream().filter(test).limit(MOST_NAMED).toList();
        taken.forEach(unused::remove);
        return taken.stream().map(layout::nameOf).toList();
    }
}
