package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Blank;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Strike;

/** The cell that gives one of a line's two days, and what it has been understood to say so far. */
record DayCell(Row row, Layout layout, Field field, WrittenDay day) {
    /** The cell of a field, or that of its revision where the row has one. */
    static DayCell of(Row row, Layout layout, Field field, boolean from1904) {
        Field revision = field.revision().orElseThrow();
        String revised = layout.text(row, revision);
        if (!revised.isEmpty() && layout.strike(row, revision) != Strike.WHOLE) {
            WrittenDay day = DayParser.parse(revised, from1904);
            boolean withdrawn = revision == Field.REVISED_DEPARTURE && Vocabulary.meansUndecided(revised);
            if (withdrawn || !(day instanceof Blank || day.isZero())) {
                return new DayCell(row, layout, revision, day);
            }
        }
        return new DayCell(row, layout, field, DayParser.parse(layout.text(row, field), from1904));
    }

    String text() {
        return layout.text(row, field);
    }

    DayCell meaning(WrittenDay other) {
        return other.equals(day) ? this : new DayCell(row, layout, field, other);
    }
}
