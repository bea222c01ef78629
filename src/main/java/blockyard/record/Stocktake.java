package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.DaysOff;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.YardState;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where the blocks really stand on a day in mid-schedule, as far as staff have found them. It begins with the places
 * that the schedule itself gives, and ends in a scenario that starts on that day.
 */
public final class Stocktake {
    private final Scenario scenario;
    private final int day;
    private final Map<String, Block> scheduled;
    private final Map<String, Optional<Place>> sightings;
    private final Map<String, Place> places = new TreeMap<>();
    private final Map<Cell, String> occupants = new HashMap<>();

    /** @param sightings a block without a place is one to look for, whatever the schedule says */
    public Stocktake(Scenario scenario, int day, Map<String, Optional<Place>> sightings) {
        this.scenario = scenario;
        this.day = day;
        this.scheduled = scenario.asWorked().blocksById();
        this.sightings = new TreeMap<>(sightings);
        this.sightings.forEach((id, place) -> place.ifPresent(found -> standIfPossible(id, found)));
        for (Block block : scheduled.values()) {
            if (block.start() != null && !sightings.containsKey(block.id()) && daysAway(block) == 0) {
                standIfPossible(block.id(), block.start());
            }
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public int day() {
        return day;
    }

    public Map<String, Optional<Place>> sightings() {
        return Collections.unmodifiableMap(sightings);
    }

    /** By id. */
    public Map<String, Place> places() {
        return Collections.unmodifiableMap(places);
    }

    public Optional<String> blockAt(Cell cell) {
        return Optional.ofNullable(occupants.get(cell));
    }

    /** The blocks that should be in a yard and stay beyond the day, but have no place yet. */
    public List<Block> missing() {
        return scheduled.values().stream()
                .filter(block -> !places.containsKey(block.id()) && (block.openEnded() || block.depart() > day))
                .filter(block -> block.arrive() < day || (block.arrive() == day && sightings.containsKey(block.id())))
                .toList();
    }

    /** How many of the places are only those of an earlier first day, which nobody has confirmed. */
    public long unconfirmed() {
        return day == 1
                ? 0
                : places.keySet().stream()
                        .filter(id -> !sightings.containsKey(id))
                        .count();
    }

    /** How far a stay lies from the day: 0 if the block may be in a yard then. */
    int daysAway(Block block) {
        return Math.max(0, Math.max(block.arrive() - day, block.openEnded() ? 0 : day - block.depart()));
    }

    /** Why the schedule does not have this block in a yard on the day, if it does not. */
    public Optional<Message> surprise(String id) {
        Block block = scheduled.get(id);
        if (block == null) {
            return Optional.of(Message.of("begin.surprise.unknown", id));
        }
        if (daysAway(block) == 0) {
            return Optional.empty();
        }
        return Optional.of(
                block.arrive() > day
                        ? Message.of("begin.surprise.early", BlockNames.painted(id), scenario.day(block.arrive()))
                        : Message.of("begin.surprise.overdue", BlockNames.painted(id), scenario.day(block.depart())));
    }

    /**
     * The places that a block can have from a north-west cell. A sighting is a fact, so a yard's weight limit and the
     * block's list of yards do not bind it.
     *
     * @param span null to go by its size
     * @throws Refusal if there is none
     */
    public List<Place> options(String id, Cell cell, @Nullable Span span) {
        Site site = scenario.site();
        Refusal.unless(site.usable(Place.of(cell)), "daily.refused.unusable", site.lot(cell));
        List<Span> spans = span != null
                ? List.of(span)
                : scheduled.containsKey(id) ? site.yard(cell.yard()).spans(block(id)) : List.of(Span.ONE);
        List<Place> options = spans.stream()
                .map(each -> new Place(cell, each))
                .filter(site::usable)
                .toList();
        Refusal.unless(!options.isEmpty(), "daily.refused.noRoom", id, site.lot(cell));
        return options;
    }

    /** Any other block that was taken to stand there has to be found again. */
    public void found(String id, Place place) {
        Refusal.unless(id.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        forget(id);
        place.cells().forEach(cell -> blockAt(cell).ifPresent(this::forget));
        sightings.put(id, Optional.of(place));
        standIfPossible(id, place);
    }

    /** Takes back a block's place, if it has one. */
    public void forget(String id) {
        Place place = places.remove(id);
        if (place != null) {
            place.cells().forEach(occupants::remove);
            sightings.compute(id, (any, old) -> surprise(id).isPresent() ? null : Optional.empty());
        }
    }

    /**
     * The scenario from the day on. A block that was found stands where it is, and is due at once if its day has passed.
     * One that the schedule lacks has no departure yet.
     *
     * @param withoutMissing whether the blocks that were not found are left out; otherwise they come in on the day
     */
    public Scenario begun(boolean withoutMissing) {
        Map<String, Block> blocks = scenario.blocksById();
        if (withoutMissing) {
            missing().forEach(block -> blocks.remove(block.id()));
        }
        places.keySet().forEach(id -> blocks.computeIfAbsent(id, this::block));
        // Without days off, so that the dates stay as staff wrote them.
        Scenario whole = scenario.withDaysOff(DaysOff.NONE).withBlocks(List.copyOf(blocks.values()));
        return new RemainingProblem(whole, day, new YardState(scenario.site(), places))
                .scenario()
                .withDaysOff(scenario.daysOff());
    }

    private Block block(String id) {
        return Objects.requireNonNullElseGet(
                scheduled.get(id), () -> Block.arriving(id, day, day).openEndedUntil(day));
    }

    /** A yard may have been changed since a block was found in it. */
    private void standIfPossible(String id, Place place) {
        if (scenario.site().usable(place) && place.cells().stream().noneMatch(occupants::containsKey)) {
            places.put(id, place);
            place.cells().forEach(cell -> occupants.put(cell, id));
        }
    }
}
