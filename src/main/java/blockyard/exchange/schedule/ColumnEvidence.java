package blockyard.exchange.schedule;

import blockyard.exchange.schedule.HeaderTerms.Meaning;
import blockyard.exchange.sheet.Row;
import java.util.List;
import java.util.Set;

/** Weighs a column's header and contents into a score for each field. A score of 0 rules the field out. */
final class ColumnEvidence {
    /** The score that contents alone can earn. It beats a header such as "No." or "ID" above a running number. */
    private static final int CONTENTS_ALONE = 40;

    private static final int CONTRADICTED = 60;
    private static final int RUNNING_NUMBER = 25;
    private static final int EMPTY = 15;
    private static final int HIDDEN = 5;
    private static final int DATES = 3;

    private final List<List<Meaning>> meanings;
    private final List<ColumnProfile> profiles;
    private final CellNames cells;
    private final boolean hasDates;

    ColumnEvidence(Header header, List<Row> rows, Set<Integer> hiddenColumns, CellNames cells) {
        this.meanings = header.texts().stream().map(HeaderTerms::meaningsOf).toList();
        this.profiles = ColumnProfile.allOf(header.texts().size(), rows, hiddenColumns);
        this.cells = cells;
        this.hasDates = profiles.stream().anyMatch(ColumnProfile::holdsPlainDates);
    }

    ColumnProfile profile(int column) {
        return profiles.get(column);
    }

    /** How strongly the header speaks for a field. A loose hint counts only where the contents bear it out. */
    int strength(Field field, int column) {
        return meanings.get(column).stream()
                .filter(meaning -> meaning.field() == field && (!meaning.loose() || bearsOut(field, column)))
                .mapToInt(Meaning::strength)
                .max()
                .orElse(0);
    }

    /** Whether the header says the field in words that mean nothing else. */
    boolean names(Field field, int column) {
        return meanings.get(column).stream().anyMatch(meaning -> meaning.field() == field && !meaning.loose());
    }

    int score(Field field, int column) {
        ColumnProfile profile = profiles.get(column);
        int strength = strength(field, column);
        if (strength == 0) {
            return suggestedByContents(field, column) ? CONTENTS_ALONE : 0;
        }
        int score = strength - (profile.isHidden() ? HIDDEN : 0);
        if (profile.isEmpty()) {
            return Math.max(1, score - EMPTY);
        }
        if (field.holdsDays()) {
            boolean contradicted = !profile.holdsDays();
            if (contradicted && field.isRevision()) {
                return 0;
            }
            score += contradicted ? -CONTRADICTED : profile.holdsDates() ? DATES : 0;
        } else if (field == Field.BLOCK) {
            score -= profile.isRunningNumber() ? RUNNING_NUMBER : 0;
            score -= profile.holdsPlainDates() && strength < HeaderTerms.EXPLICIT ? CONTRADICTED : 0;
        } else if (field == Field.CELL
                ? !holdsCells(column, strength)
                : field.isForSites() && !bearsOut(field, column)) {
            return 0;
        }
        return Math.max(1, score);
    }

    /** Whether nothing in the header says what the column is. */
    boolean isUnnamed(int column) {
        return meanings.get(column).stream().allMatch(Meaning::loose);
    }

    boolean isCell(String text) {
        return cells.looksLikePosition(text);
    }

    /** A column headed "Location" may as well hold shops or the yard's own codes, of which a few look like cells. */
    private boolean holdsCells(int column, int strength) {
        double some = profiles.get(column).share(text -> !cells.meansNone(text) && isCell(text));
        double other = profiles.get(column).share(text -> !cells.meansNone(text) && !isCell(text));
        return other == 0 || some > (strength >= HeaderTerms.EXPLICIT ? 1 : 2) * other;
    }

    private boolean bearsOut(Field field, int column) {
        ColumnProfile profile = profiles.get(column);
        if (field == Field.BLOCK) {
            return !profile.isEmpty() && !profile.holdsPlainDates() && !profile.isRunningNumber();
        }
        if (field.isMeasure()) {
            return !profile.holdsPlainDates()
                    && profile.share(text ->
                                    Math.min(2, MeasureColumn.countOfNumbers(text)) == (field == Field.SIZE ? 2 : 1))
                            >= 0.5;
        }
        if (field == Field.SPAN) {
            return profile.share(text -> CellNames.span(text).isPresent()) >= 0.5;
        }
        if (field.isForSites()) {
            return !profile.holdsPlainDates() && (names(field, column) || !profile.holdsDays());
        }
        if (field == Field.STAY) {
            return hasDates && profile.holdsDays() && !profile.holdsDates();
        }
        return profile.holdsDates() || (profile.holdsDays() && !hasDates && !names(Field.STAY, column));
    }

    private boolean suggestedByContents(Field field, int column) {
        ColumnProfile profile = profiles.get(column);
        return switch (field) {
            case BLOCK -> isUnnamed(column) && profile.holdsBlockCodes() && !suggestedByContents(Field.CELL, column);
            case CELL -> (isUnnamed(column) || names(Field.LOT, column)) && profile.share(cells::isOwnLot) > 0.5;
            case YARD -> (isUnnamed(column) || names(Field.CELL, column)) && profile.share(Vocabulary::namesYard) > 0.7;
            default -> false;
        };
    }
}
