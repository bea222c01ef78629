package blockyard.service.daily;

import blockyard.record.CostChange;
import blockyard.record.Logbook;
import blockyard.record.PlaceShortlist;
import blockyard.record.saved.StoredScenario;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Yard;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What it would cost to pin a block to a cell. The plan is adjusted just as it will be if the pin is set. */
public final class PinCosts {
    private static final int BEST = 3;

    /** Adjusting takes time in proportion to a plan's moves, so this over their number is how many places are tried. */
    private static final int MOVES_TO_ADJUST = 12_000;

    private static final int FEWEST_TRIED = 4;
    private static final int MOST_TRIED = 40;
    private static final int CACHED = 5_000;

    /** All the cells that the block would stand on, and what that would cost. */
    public record Offer(Place place, CostChange change) {}

    private record Question(long scenarioId, String stamp, String block, Cell cell) {}

    private final Workdays workdays;
    private final Cache<Question, Offer> answers =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    public PinCosts(Workdays workdays) {
        this.workdays = workdays;
    }

    /** Refuses with the reason if the block cannot be pinned there. */
    public Offer of(StoredScenario stored, String block, Cell cell) {
        Question question = new Question(stored.id(), workdays.stamp(stored), block, cell);
        Offer offer = answers.getIfPresent(question);
        if (offer == null) {
            offer = price(workdays.logbook(stored.id()), block, cell);
            answers.put(question, offer);
        }
        return offer;
    }

    /** The three cheapest that were found in some yards, the best first. */
    public List<Offer> best(StoredScenario stored, String block, List<Yard> yards) {
        Logbook logbook = workdays.logbook(stored.id());
        int tried = Math.max(
                FEWEST_TRIED,
                Math.min(MOST_TRIED, MOVES_TO_ADJUST / (1 + logbook.remaining().size())));
        return new PlaceShortlist(logbook, block)
                .in(yards, 2 * tried).stream()
                        .flatMap(cell -> ifPossible(stored, block, cell))
                        .limit(tried)
                        .sorted(Comparator.comparing(
                                offer -> offer.change().after(),
                                logbook.scenario().site().ranking()))
                        .limit(BEST)
                        .toList();
    }

    private Stream<Offer> ifPossible(StoredScenario stored, String block, Cell cell) {
        try {
            return Stream.of(of(stored, block, cell));
        } catch (Refusal pinnedOrClosed) {
            return Stream.empty();
        }
    }

    private static Offer price(Logbook logbook, String id, Cell cell) {
        Scenario scenario = logbook.scenario();
        Block block = scenario.asWorked(scenario.block(id));
        int firstNight = Math.max(logbook.today(), block.arrive());
        Refusal.unless(firstNight < block.depart(), "daily.refused.noNight", id);
        Logbook pinned = logbook.changedTo(
                Changes.pin(scenario.site(), id, cell).change().apply(scenario));
        return new Offer(
                pinned.placesBefore(block.depart()).getOrDefault(id, Place.of(cell)),
                CostChange.between(logbook, pinned).orElseThrow(() -> new Refusal("panel.refused.trouble")));
    }
}
