package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives each stay its id: the block's name, with the ship in front where names repeat across ships, and "(2)" behind
 * for a second stay. A stay that an earlier version of the schedule had keeps the id that it had there.
 */
final class Naming {

    private final Periods periods;
    private final Findings findings;
    private final Map<String, List<Block>> earlierStays = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<Stay, String> ids = new IdentityHashMap<>();

    private Naming(Periods periods, Findings findings) {
        this.periods = periods;
        this.findings = findings;
    }

    /** The id for each stay. One that overlaps another of its block gets a problem instead. */
    static IdentityHashMap<Stay, String> ids(
            List<Stay> stays, List<Block> earlier, Periods periods, Findings findings) {
        Naming naming = new Naming(periods, findings);
        Map<String, List<Stay>> blocks = naming.byBlock(stays, earlier);
        naming.taken.addAll(blocks.keySet());
        for (Block block :
                earlier.stream().sorted(Comparator.comparingInt(Block::arrive)).toList()) {
            String name = blocks.containsKey(block.id()) ? block.id() : BlockNames.painted(block.id());
            naming.earlierStays.computeIfAbsent(name, key -> new ArrayList<>()).add(block);
            naming.taken.add(block.id());
        }
        blocks.forEach((name, ofBlock) -> naming.number(name, naming.withoutOverlaps(name, ofBlock)));
        return naming.ids;
    }

    private Map<String, List<Stay>> byBlock(List<Stay> stays, List<Block> earlier) {
        Map<String, Block> known = new HashMap<>();
        earlier.forEach(block -> known.putIfAbsent(BlockNames.painted(block.id()), block));
        Map<String, String> shipsByName = new HashMap<>();
        Map<String, Stay> heirs = new HashMap<>();
        boolean withShip = false;
        for (Stay stay : stays) {
            withShip |= !shipsByName
                    .computeIfAbsent(stay.name(), name -> stay.ship())
                    .equals(stay.ship());
            withShip |= !stay.fullName().equals(stay.name()) && known.containsKey(stay.fullName());
            // When a name begins to repeat, the ship whose stay is most like the known one keeps the bare name.
            Block namesake = known.get(stay.name());
            if (namesake != null && !known.containsKey(stay.fullName())) {
                heirs.merge(stay.name(), stay, (one, other) -> gap(other, namesake) < gap(one, namesake) ? other : one);
            }
        }
        Map<String, List<Stay>> blocks = new LinkedHashMap<>();
        for (Stay stay : stays) {
            Stay heir = heirs.get(stay.name());
            boolean bare = !withShip || (heir != null && heir.ship().equals(stay.ship()));
            blocks.computeIfAbsent(bare ? stay.name() : stay.fullName(), name -> new ArrayList<>(1))
                    .add(stay);
        }
        return blocks;
    }

    private List<Stay> withoutOverlaps(String name, List<Stay> stays) {
        stays.sort(Comparator.comparingInt(Stay::arrive).thenComparingInt(Stay::depart));
        List<Stay> apart = new ArrayList<>();
        for (Stay stay : stays) {
            Stay before = apart.isEmpty() ? null : apart.get(apart.size() - 1);
            if (before != null && stay.arrive() < before.depart()) {
                findings.problem(stay.line(), Field.BLOCK, "overlap", name, before.row());
            } else {
                apart.add(stay);
            }
        }
        return apart;
    }

    /** Walks the new and the earlier stays of a block in step, and pairs those that are nearest to each other. */
    private void number(String name, List<Stay> stays) {
        List<Block> earlier = earlierStays.getOrDefault(name, List.of());
        int next = 0;
        int number = 1;
        for (int index = 0; index < stays.size(); index++) {
            Stay stay = stays.get(index);
            while (next + 1 < earlier.size() && gap(stay, earlier.get(next + 1)) < gap(stay, earlier.get(next))) {
                next++;
            }
            boolean paired = next < earlier.size()
                    && (index + 1 == stays.size()
                            || gap(stay, earlier.get(next)) <= gap(stays.get(index + 1), earlier.get(next)));
            String id = paired ? earlier.get(next++).id() : name;
            if (!paired && (index > 0 || !earlier.isEmpty())) {
                do {
                    id = BlockNames.ofStay(name, ++number);
                } while (!taken.add(id));
                findings.notice(stay.row(), Notice.ANOTHER_STAY, name, id);
            }
            ids.put(stay, id);
        }
    }

    private int gap(Stay stay, Block block) {
        return Math.abs(Math.max(0, periods.period(stay.arrive())) - block.arrive());
    }
}
