package blockyard.scheduling.slips;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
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

/**
 * A block that will be in another's way if it is put off.
 *
 * @param behind the block that it would shut in first
 * @param days the least delay that does it
 * @param chance that it will leave later than that block, as dates move
 */
public record DelayRisk(String block, String behind, int days, double chance) {
    /** The risks of the blocks as they stand in the night after a period, the greatest first. */
    public static List<DelayRisk> in(Scenario scenario, YardState state, int period, SlipModel model) {
        Finder finder = new Finder(scenario, state, model);
        return state.places().keySet().stream()
                .flatMap(block -> finder.of(block, period).stream())
                .sorted(Comparator.comparingDouble(DelayRisk::chance).reversed().thenComparing(DelayRisk::block))
                .toList();
    }

    /** The lifts of legal moves, and the risk of each block as it stands at first and wherever it is set down. */
    public static double expectedLifts(Scenario scenario, List<Move> moves, SlipModel model) {
        YardState state = YardState.atStart(scenario);
        Finder finder = new Finder(scenario, state, model);
        double lifts = state.places().keySet().stream()
                .mapToDouble(block -> finder.chance(block, 1))
                .sum();
        for (Move move : moves) {
            lifts += move.kind().extraLift() ? 1 - finder.chance(move.block(), move.period()) : 0;
            state.follow(move);
            lifts += finder.chance(move.block(), move.period());
        }
        return lifts;
    }

    private static final class Finder {
        final YardState state;
        final Map<String, Block> blocks;
        final Map<String, Integer> ships = new HashMap<>();
        final DepartureOdds odds;

        Finder(Scenario scenario, YardState state, SlipModel model) {
            this.state = state;
            blocks = scenario.asWorked().blocksById();
            int[] numbers = Ships.of(scenario.blocks());
            IntStream.range(0, numbers.length)
                    .filter(index -> numbers[index] != Ships.NONE)
                    .forEach(index -> ships.put(scenario.blocks().get(index).id(), numbers[index]));
            odds = new DepartureOdds(model, !ships.isEmpty());
        }

        double chance(String block, int period) {
            return of(block, period).map(DelayRisk::chance).orElse(0.0);
        }

        Optional<DelayRisk> of(String id, int period) {
            Place place = state.placeOf(id);
            if (place == null) {
                return Optional.empty();
            }
            Block block = block(id);
            Yard yard = state.site().yard(place.yard());
            return yard.open().stream()
                    .flatMap(side -> standingIn(yard.line(place, side.opposite()))
                            .filter(other -> other.depart() >= block.depart() && needs(other, yard, side)))
                    .map(other -> risk(block, other, period))
                    .max(Comparator.comparingDouble(DelayRisk::chance));
        }

        /** Whether a side is the only one that will be clear on a block's day. */
        boolean needs(Block block, Yard yard, Side side) {
            Place place = requireNonNull(state.placeOf(block.id()));
            return yard.open().stream()
                    .allMatch(each -> each
                            == side
                            == (yard.serves(each, place)
                                    && standingIn(yard.line(place, each))
                                            .allMatch(other -> other.depart() <= block.depart())));
        }

        DelayRisk risk(Block block, Block behind, int period) {
            boolean sameShip =
                    ships.containsKey(block.id()) && ships.get(block.id()).equals(ships.get(behind.id()));
            return new DelayRisk(
                    block.id(),
                    behind.id(),
                    behind.depart() - block.depart() + 1,
                    odds.outstays(daysLeft(block, period), daysLeft(behind, period), sameShip));
        }

        Stream<Block> standingIn(List<Cell> cells) {
            return cells.stream().map(state::blockAt).filter(Objects::nonNull).map(this::block);
        }

        Block block(String id) {
            return requireNonNull(blocks.get(id));
        }

        static int daysLeft(Block block, int period) {
            return Math.max(0, SlipSampler.departure(block) - period);
        }
    }
}
