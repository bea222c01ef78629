package blockyard.web.plan;

import blockyard.web.Days;
import blockyard.web.map.MoveLine;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cell that is picked on the map: its closures, and the blocks that are to stand in it. */
public final class CellPanel {
    private static final int MOVES_LISTED = 5;

    private final DayView day;
    private final Cell cell;
    private final Scenario scenario;
    private final Days days;
    private final int today;

    CellPanel(DayView day, Cell cell, @Nullable Editing editing, Locale language) {
        this.day = day;
        this.cell = cell;
        this.scenario =
                editing == null ? day.timeline().scenario() : editing.logbook().scenario();
        this.days = new Days(scenario, language);
        this.today = editing == null ? 1 : editing.today();
    }

    public String lot() {
        return scenario.site().lot(cell);
    }

    public Days days() {
        return days;
    }

    public boolean usable() {
        return scenario.site().usable(Place.of(cell));
    }

    /** The id of the block that stands in it on the map, if any. */
    public @Nullable String occupant() {
        return day.places().entrySet().stream()
                .filter(entry -> entry.getValue().covers(cell))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }

    /** Those that are not over. */
    public List<Closure> closures() {
        return scenario.closures().stream()
                .filter(closure -> closure.cell().equals(cell) && closure.last() >= today)
                .sorted(Comparator.comparingInt(Closure::first))
                .toList();
    }

    /** The day to suggest for a closure: the one that is shown, unless that is past. */
    public String firstDay() {
        return days.value(
                Math.max(today, days.parse(day.days().value(day.period())).orElse(today)));
    }

    /** The next moves that set a block down in it. */
    public List<MoveLine> arrivals() {
        return IntStream.rangeClosed(day.period() + 1, day.periods())
                .boxed()
                .flatMap(period -> MoveLine.numbered(day.timeline().moves(period)))
                .filter(line ->
                        line.move().target() != null && line.move().target().covers(cell))
                .limit(MOVES_LISTED)
                .toList();
    }
}
