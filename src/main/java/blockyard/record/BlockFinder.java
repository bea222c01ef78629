package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the stay that a name on a block means, in any letter case, with or without separators and its ship. */
public final class BlockFinder {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Pd}_./]+");
    private static final int MOST_NAMED = 6;

    private final Stocktake stocktake;
    private final Map<String, List<Block>> byName = new HashMap<>();

    /** Indexes the whole schedule, so keep it for a list. */
    public BlockFinder(Stocktake stocktake) {
        this.stocktake = stocktake;
        for (Block block : stocktake.scenario().asWorked().blocks()) {
            String name = BlockNames.painted(block.id());
            Stream.of(key(name), key(name.substring(name.indexOf('-') + 1)))
                    .distinct()
                    .forEach(key -> byName.computeIfAbsent(key, any -> new ArrayList<>())
                            .add(block));
        }
    }

    /**
     * The id of the stay that is nearest to the day, or else the name itself.
     *
     * @throws Refusal if it fits several blocks equally
     */
    public String idOf(String name) {
        if (stocktake.places().containsKey(name)) {
            return name;
        }
        List<Block> stays = byName.getOrDefault(key(BlockNames.painted(name)), List.of());
        int least = stays.stream().mapToInt(stocktake::daysAway).min().orElse(0);
        List<String> nearest = stays.stream()
                .filter(stay -> stocktake.daysAway(stay) == least)
                .map(Block::id)
                .toList();
        if (nearest.isEmpty() || nearest.contains(name)) {
            return name;
        }
        List<String> names = nearest.stream()
                .map(BlockNames::painted)
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        Refusal.unless(names.size() == 1, "begin.refused.ambiguous", name, names);
        return nearest.get(0);
    }

    private static String key(String name) {
        return SEPARATORS
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }
}
