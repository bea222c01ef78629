package blockyard.web.plan;

import blockyard.record.PlaceNames;
import blockyard.record.Timeline;
import blockyard.web.Days;
import blockyard.web.map.MoveLine;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Span;
import blockyard.yard.YardState;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The block that is picked on the map: its stay, its moves, and what can still be changed about it. */
public final class BlockPanel {
    private final DayView day;
    private final Block block;
    private final Scenario scenario;
    private final Days days;
    private final @Nullable Editing editing;
    private final boolean inYard;

    /** A plan that begins in mid-schedule has forgotten the arrivals before it, so an editor gets the stored block. */
    BlockPanel(DayView day, Block planned, @Nullable Editing editing, Locale language) {
        this.day = day;
        this.editing = editing;
        this.scenario =
                editing == null ? day.timeline().scenario() : editing.logbook().scenario();
        this.block = scenario.block(planned.id());
        this.days = new Days(scenario, language);
        YardState now =
                editing != null && editing.underWay() ? editing.logbook().yard() : null;
        this.inYard =
                now != null && (now.placeOf(block.id()) != null || now.parked().contains(block.id()));
    }

    public Block block() {
        return block;
    }

    public String name() {
        return day.name(block.id());
    }

    public Days days() {
        return days;
    }

    public Message stay() {
        if (block.openEnded()) {
            return block.at() == null
                    ? Message.of("panel.stay.open", days.label(block.arrive()))
                    : Message.of("schedule.openEnded");
        }
        return block.at() == null
                ? Message.of(
                        "panel.stay.days",
                        days.brief(block.arrive()),
                        days.brief(block.depart()),
                        block.depart() - block.arrive())
                : Message.of("panel.stay.until", days.label(block.depart()));
    }

    /** On the map as it is shown. Null if it is in no yard then. */
    public @Nullable Place place() {
        return day.places().get(block.id());
    }

    public String placeName() {
        return PlaceNames.of(scenario.site(), Objects.requireNonNull(place()));
    }

    public @Nullable String pin() {
        return block.pin() == null ? null : scenario.site().lot(block.pin());
    }

    public List<Message> details() {
        return BlockDetails.of(block);
    }

    public List<MoveLine> moves() {
        Timeline timeline = day.timeline();
        return timeline.movesOf(timeline.block(block.id()).orElseThrow()).stream()
                .map(move -> new MoveLine(timeline.moves(move.period()).indexOf(move) + 1, move))
                .toList();
    }

    /** Whether its stay can still change. */
    public boolean open() {
        return editing != null
                && (inYard || !editing.underWay() || scenario.workingDay(block.depart()) > editing.today());
    }

    public boolean arrivalOpen() {
        return open() && !inYard && block.at() == null;
    }

    public boolean cancellable() {
        return open() && !inYard;
    }

    /** Whether it has a night in a yard still to come. */
    public boolean pinnable() {
        Block worked = scenario.asWorked(block);
        return editing != null && worked.depart() > Math.max(editing.today(), worked.arrive());
    }

    /** Without a record, the only facts are the places of the first morning. */
    public boolean correctable() {
        return editing != null && (editing.underWay() || block.at() != null);
    }

    public boolean inYard() {
        return inYard;
    }

    /** The day from which a pin would hold. */
    public String firstNight() {
        return days.label(Math.max(Objects.requireNonNull(editing).today(), scenario.workingDay(block.arrive())));
    }

    /** The ways round that it can stand in a cell. */
    List<Span> spans(Cell cell) {
        return scenario.site().yard(cell.yard()).spans(block);
    }
}
