package blockyard.yard;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A yard and the schedule of its blocks: all that a planner needs to know.
 *
 * @param name may be empty
 * @param start the date of period 1; without it, periods are plain numbers
 */
public record Scenario(String name, @Nullable LocalDate start, Yard yard, List<Block> blocks, List<Closure> closures) {
    public Scenario {
        Refusal.unless(name.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        Refusal.unless(blocks.size() <= Limits.BLOCKS, "yard.refused.manyBlocks", blocks.size(), Limits.BLOCKS);
        Refusal.unless(closures.size() <= Limits.CLOSURES, "yard.refused.manyClosures", Limits.CLOSURES);
        Refusal.unless(start == null || (start.getYear() >= 1 && start.getYear() <= 9000), "yard.refused.start");
        blocks = List.copyOf(blocks);
        closures = List.copyOf(closures);
        requireDistinctIds(blocks);
        requireUsableCells(yard, blocks);
        for (Closure closure : closures) {
            Refusal.unless(
                    yard.contains(closure.cell()),
                    "yard.refused.closedOutside",
                    closure.cell(),
                    yard.rows(),
                    yard.columns());
        }
    }

    public static Scenario of(Yard yard, List<Block> blocks) {
        return new Scenario("", null, yard, blocks, List.of());
    }

    public Scenario withName(String newName) {
        return new Scenario(newName, start, yard, blocks, closures);
    }

    public Scenario withStart(@Nullable LocalDate newStart) {
        return new Scenario(name, newStart, yard, blocks, closures);
    }

    public Scenario withYard(Yard newYard) {
        return new Scenario(name, start, newYard, blocks, closures);
    }

    public Scenario withBlocks(List<Block> newBlocks) {
        return new Scenario(name, start, yard, newBlocks, closures);
    }

    public Scenario withClosures(List<Closure> newClosures) {
        return new Scenario(name, start, yard, blocks, newClosures);
    }

    public Scenario withoutPinsOrClosures() {
        return new Scenario(
                name,
                start,
                yard,
                blocks.stream().map(block -> block.pinnedTo(null)).toList(),
                List.of());
    }

    /** The period in which the last block leaves, or 0 if there is no block. */
    public int horizon() {
        return blocks.stream().mapToInt(Block::depart).max().orElse(0);
    }

    /** The block with an id that a user has given. */
    public Block block(String id) {
        return blocks.stream()
                .filter(block -> block.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new Refusal("yard.refused.noSuchBlock", id));
    }

    /** A fresh index of the blocks, in schedule order. */
    public Map<String, Block> blocksById() {
        Map<String, Block> index = new LinkedHashMap<>();
        blocks.forEach(block -> index.put(block.id(), block));
        return index;
    }

    /** The yard with the closures of one period in force. */
    public Yard yardIn(int period) {
        return yard.closing(closures.stream()
                .filter(closure -> closure.covers(period))
                .map(Closure::cell)
                .toList());
    }

    /** How many blocks need a cell at the end of each period, from 0 to the horizon. */
    public int[] load() {
        int[] load = new int[horizon() + 1];
        for (Block block : blocks) {
            load[block.arrive()]++;
            load[block.depart()]--;
        }
        for (int period = 1; period < load.length; period++) {
            load[period] += load[period - 1];
        }
        return load;
    }

    /** The waiting that no plan can avoid. Pins and closures may force more. */
    public int leastWaiting() {
        int capacity = yard.capacity();
        int waiting = 0;
        for (int blocksInNeed : load()) {
            waiting += Math.max(0, blocksInNeed - capacity);
        }
        return waiting;
    }

    /** A period as staff would say it: its date, or "day 37" where there are no dates. */
    public Message day(int period) {
        return day(start, period);
    }

    /** The same, for a schedule that is not yet a scenario. */
    public static Message day(@Nullable LocalDate start, int period) {
        return start == null ? Message.of("yard.day", period) : Message.of("yard.date", start.plusDays(period - 1L));
    }

    private static void requireDistinctIds(List<Block> blocks) {
        Set<String> ids = new HashSet<>();
        for (Block block : blocks) {
            Refusal.unless(ids.add(block.id()), "yard.refused.sameId", block.id());
        }
    }

    private static void requireUsableCells(Yard yard, List<Block> blocks) {
        Map<Cell, String> standing = new HashMap<>();
        for (Block block : blocks) {
            Cell at = block.at();
            if (at != null) {
                Refusal.unless(yard.usable(at), "yard.refused.unusable", block.id(), at);
                String other = standing.put(at, block.id());
                if (other != null) {
                    throw new Refusal("yard.refused.sameCell", other, block.id(), at);
                }
            }
            Cell pin = block.pin();
            if (pin != null) {
                Refusal.unless(yard.usable(pin), "yard.refused.unusablePin", block.id(), pin);
            }
        }
    }
}
