package blockyard.scheduling.slips;

import blockyard.yard.Block;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Which blocks belong to one ship: those whose ids are the same up to the first separator, as H2417-B12P and H2417-E21C. */
public final class Ships {
    public static final int NONE = -1;

    private static final Pattern SHIP = Pattern.compile("([^-_/. ]+)[-_/. ]");

    private Ships() {}

    /** Whether two blocks, given by their indices in what {@link #of} returned, belong to one ship. */
    public static boolean same(int[] ships, int block, int other) {
        return ships[block] != NONE && ships[block] == ships[other];
    }

    static boolean anyIn(List<Block> blocks) {
        return blocks.stream().anyMatch(block -> SHIP.matcher(block.id()).lookingAt());
    }

    /** For each block the number of its ship, from 0, or {@link #NONE}. */
    public static int[] of(List<Block> blocks) {
        Map<String, Integer> numbers = new HashMap<>();
        return blocks.stream()
                .map(block -> SHIP.matcher(block.id()))
                .mapToInt(id -> id.lookingAt() ? numbers.computeIfAbsent(id.group(1), ship -> numbers.size()) : NONE)
                .toArray();
    }
}
