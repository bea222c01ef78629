package blockyard.yard;

import blockyard.yard.Distances.Road;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scenario without one of its yards, and what that does to the rest. No block is lost. */
public final class YardRemoval {
    /** Blocks that are named in one consequence. */
    private static final int NAMED = 8;

    private final Scenario before;
    private final Yard yard;
    private final Scenario after;

    public YardRemoval(Scenario before, String name) {
        this.before = before;
        this.yard = before.site().yard(name);
        Refusal.unless(before.site().severalYards(), "planning.lastYard");
        this.after = before.withBlocks(before.blocks().stream().map(this::freed).toList())
                .withClosures(before.closures().stream()
                        .filter(closure -> !inYard(closure.cell()))
                        .toList())
                .withSite(remainingSite());
    }

    public Scenario result() {
        return after;
    }

    /** Empty if nothing depends on the yard. */
    public List<Message> consequences() {
        Set<String> unfitBefore = misfits(before);
        Set<String> unfitAfter = misfits(after);
        List<Message> said = new ArrayList<>();
        nameBlocks(said, "planning.removal.standing", block -> inYard(block.at()));
        nameBlocks(said, "planning.removal.pinned", block -> inYard(block.pin()));
        nameBlocks(said, "planning.removal.listed", block -> block.yards().equals(List.of(yard.name())));
        nameBlocks(
                said,
                "planning.removal.unfit",
                block -> unfitAfter.contains(block.id()) && !unfitBefore.contains(block.id()));
        int closures = before.closures().size() - after.closures().size();
        if (closures > 0) {
            said.add(Message.of("planning.removal.closures", closures));
        }
        int roads = before.site().distances().roads().size()
                - after.site().distances().roads().size();
        if (roads > 0) {
            said.add(Message.of("planning.removal.distances", roads));
        }
        return said;
    }

    private void nameBlocks(List<Message> said, String key, Predicate<Block> concerned) {
        List<String> ids =
                before.blocks().stream().filter(concerned).map(Block::id).toList();
        if (!ids.isEmpty()) {
            String named = String.join(", ", ids.subList(0, Math.min(NAMED, ids.size())));
            said.add(Message.of(key, ids.size(), ids.size() > NAMED ? named + ", …" : named));
        }
    }

    private Block freed(Block block) {
        Block outside = inYard(block.at()) ? block.arrivingIn(1) : block;
        return outside.pinnedTo(inYard(block.pin()) ? null : block.pin())
                .with(new Particulars(
                        block.particulars().size(),
                        block.particulars().weight(),
                        block.origin(),
                        block.destination(),
                        block.yards().stream()
                                .filter(listed -> !listed.equals(yard.name()))
                                .toList()));
    }

    /** Its distances stay as long as a block comes from there or goes there. */
    private Site remainingSite() {
        String name = yard.name();
        Site site = before.site();
        boolean visited = before.blocks().stream()
                .anyMatch(block -> name.equals(block.origin()) || name.equals(block.destination()));
        List<Road> roads = site.distances().roads().stream()
                .filter(road ->
                        visited || !(road.from().equals(name) || road.to().equals(name)))
                .toList();
        return site.withYards(site.yards().stream()
                        .filter(other -> !other.equals(yard))
                        .toList())
                .withDistances(new Distances(roads));
    }

    private boolean inYard(@Nullable Cell cell) {
        return cell != null && yard.contains(cell);
    }

    private static Set<String> misfits(Scenario scenario) {
        return Misfit.in(scenario).stream().map(misfit -> misfit.block().id()).collect(Collectors.toSet());
    }
}
