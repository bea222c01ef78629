package blockyard.yard;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What blocks and closures must agree with before there can be a scenario. */
final class ScenarioRules {
    private ScenarioRules() {}

    /** Refuses the first disagreement. */
    static void check(Site site, List<Block> blocks, List<Closure> closures) {
        Set<String> ids = new HashSet<>();
        Map<Cell, String> standing = new HashMap<>();
        Clearance empty = new Clearance(site, List.of());
        for (Block block : blocks) {
            Refusal.unless(ids.add(block.id()), "yard.refused.sameId", block.id());
            for (String yard : block.yards()) {
                Refusal.unless(site.find(yard).isPresent(), "yard.refused.blockYard", block.id(), yard);
            }
            if (block.start() != null) {
                checkStart(empty, block.id(), block.start(), standing);
            }
            if (block.pin() != null) {
                checkPin(site, block, block.pin());
            }
        }
        for (Closure closure : closures) {
            Yard yard = site.yard(closure.cell().yard());
            Refusal.unless(
                    yard.contains(closure.cell()),
                    "yard.refused.closedOutside",
                    closure.cell(),
                    yard.rows(),
                    yard.columns());
        }
    }

    private static void checkStart(Clearance empty, String id, Place start, Map<Cell, String> standing) {
        Site site = empty.site();
        Refusal.unless(
                yardOf(site, id, start.cell()).contains(start) && empty.usable(start),
                "yard.refused.unusable",
                id,
                site.lot(start.cell()));
        for (Cell cell : start.cells()) {
            String other = standing.put(cell, id);
            if (other != null) {
                throw new Refusal("yard.refused.sameCell", other, id, site.lot(cell));
            }
        }
    }

    /** Whether the block may be set down there is a matter for planning: it may stand there already. */
    private static void checkPin(Site site, Block block, Cell pin) {
        Refusal.unless(
                yardOf(site, block.id(), pin).usable(pin), "yard.refused.unusablePin", block.id(), site.lot(pin));
    }

    private static Yard yardOf(Site site, String id, Cell cell) {
        return site.find(cell.yard())
                .orElseThrow(() -> cell.yard().isEmpty()
                        ? new Refusal("yard.refused.blockWhichYard", id, cell)
                        : new Refusal("yard.refused.blockYard", id, cell.yard()));
    }
}
