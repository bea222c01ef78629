package blockyard.scheduling.slips;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the {@link DelayRisk}s of one scenario. It never changes, so threads may share it. */
public final class DelayRisks {
    private final Scenario scenario;
    private final Map<String, Block> blocks;
    private final Map<String, Integer> ships = new HashMap<>();
    private final DepartureOdds odds;

    public DelayRisks(Scenario scenario, SlipModel model) {
        this(scenario, DepartureOdds.of(model, scenario.blocks()));
    }

    /** With odds that have been worked out for the scenario's blocks already. */
    public DelayRisks(Scenario scenario, DepartureOdds odds) {
        this.scenario = scenario;
        blocks = scenario.asWorked().blocksById();
        int[] numbers = Ships.of(scenario.blocks());
        IntStream.range(0, numbers.length)
                .filter(index -> numbers[index] != Ships.NONE)
                .forEach(index -> ships.put(scenario.blocks().get(index).id(), numbers[index]));
        this.odds = odds;
    }

    /** Those of the blocks as they stand in the night after a period, the greatest first. */
    public List<DelayRisk> in(YardState state, int period) {
        return state.places().keySet().stream()
                .flatMap(block -> of(state, block, period).stream())
                .sorted(Comparator.comparingDouble(DelayRisk::chance).reversed().thenComparing(DelayRisk::block))
                .toList();
    }

    /** See {@link DepartureOdds#firstWeeksEnd}. */
    public int firstWeeksEnd() {
        return odds.firstWeeksEnd(scenario.blocks());
    }

    /**
     * What legal moves are expected to cost up to a day: their lifts, and the risk of each place that a block has and is not
     * lifted from. A block that is in the way on that night counts as a lift.
     */
    public double expectedLifts(List<Move> moves, int lastDay) {
        YardState state = YardState.atStart(scenario);
        Map<String, Double> risks = new HashMap<>();
        state.places().keySet().forEach(block -> risks.put(block, chance(state, block, 1)));
        int lifts = 0;
        for (Move move : Move.until(lastDay, moves)) {
            lifts += move.kind().extraLift() ? 1 : 0;
            state.follow(move);
            if (move.kind() != Move.Kind.RETRIEVE) {
                risks.put(move.block(), chance(state, move.block(), move.period()));
            }
        }
        state.places()
                .forEach((block, place) ->
                        inTheWay(state, block(block), place).forEach(other -> risks.put(other.id(), 1.0)));
        return lifts + risks.values().stream().mapToDouble(risk -> risk).sum();
    }

    /** The same for all places. */
    public double expectedLifts(List<Move> moves) {
        return expectedLifts(moves, Limits.PERIODS);
    }

    private double chance(YardState state, String block, int period) {
        return of(state, block, period).map(DelayRisk::chance).orElse(0.0);
    }

    private Optional<DelayRisk> of(YardState state, String id, int period) {
        Place place = state.placeOf(id);
        if (place == null) {
            return Optional.empty();
        }
        Block block = block(id);
        Yard yard = state.site().yard(place.yard());
        return yard.open().stream()
                .flatMap(side -> standingIn(state, yard.line(place, side.opposite()))
                        .filter(other -> other.depart() >= block.depart()
                                && clearSides(state, other, yard).equals(List.of(side))))
                .map(other -> risk(block, other, period))
                .max(Comparator.comparingDouble(DelayRisk::chance));
    }

    /** The blocks that will have to be lifted on a block's day, on the side that has the fewest. */
    private List<Block> inTheWay(YardState state, Block block, Place place) {
        Yard yard = state.site().yard(place.yard());
        return yard.open().stream()
                .filter(side -> yard.serves(side, place))
                .map(side -> outstaying(state, block, yard.line(place, side)).toList())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private Stream<Block> outstaying(YardState state, Block block, List<Cell> cells) {
        return standingIn(state, cells).filter(other -> other.depart() > block.depart());
    }

    /** The sides that will be clear on a block's day. */
    private List<Side> clearSides(YardState state, Block block, Yard yard) {
        Place place = requireNonNull(state.placeOf(block.id()));
        return yard.open().stream()
                .filter(side -> yard.serves(side, place)
                        && outstaying(state, block, yard.line(place, side))
                                .findAny()
                                .isEmpty())
                .toList();
    }

    private DelayRisk risk(Block block, Block behind, int period) {
        boolean sameShip =
                ships.containsKey(block.id()) && ships.get(block.id()).equals(ships.get(behind.id()));
        return new DelayRisk(
                block.id(),
                behind.id(),
                behind.depart() - block.depart() + 1,
                odds.outstays(daysLeft(block, period), daysLeft(behind, period), sameShip));
    }

    private Stream<Block> standingIn(YardState state, List<Cell> cells) {
        return cells.stream().map(state::blockAt).filter(Objects::nonNull).map(this::block);
    }

    private Block block(String id) {
        return requireNonNull(blocks.get(id));
    }

    private static int daysLeft(Block block, int period) {
        return Math.max(0, SlipSampler.departure(block) - period);
    }
}
