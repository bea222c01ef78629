package blockyard.web.plan;

import blockyard.record.Timeline;
import blockyard.web.Form;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Lots;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an address picks out on a plan: a block, a cell, both or neither.
 *
 * @param search what was typed to find it
 * @param candidates the blocks that this could mean
 * @param unknownLot a lot was typed that the site does not have
 */
record Selection(
        String search, List<Block> candidates, @Nullable Cell cell, boolean unknownLot) {
    private static final int SUGGESTIONS = 12;

    /**
     * A cell comes by row and column in {@code cell}, or by the name that staff know in {@code lot}. The search field
     * takes a block's id, part of one, or a lot.
     */
    static Selection of(Form form, Timeline timeline, @Nullable Yard shown) {
        String search = form.exact("block");
        Site site = timeline.scenario().site();
        Optional<Block> exact = search.isBlank() ? Optional.empty() : exact(timeline, search);
        if (exact.isEmpty() && !search.isBlank()) {
            return new Selection(
                    search,
                    containing(timeline, search),
                    lot(site, shown, search).orElse(null),
                    false);
        }
        Optional<Cell> cell = form.has("lot")
                ? lot(site, shown, form.text("lot"))
                : Optional.ofNullable(shown)
                        .flatMap(yard -> Cell.named(form.text("cell")).map(named -> named.inYard(yard.name())))
                        .filter(site::contains);
        return new Selection(search, exact.stream().toList(), cell.orElse(null), form.has("lot") && cell.isEmpty());
    }

    /** Text that is both a lot and part of an id leaves the choice to the reader. */
    @Nullable
    Block block() {
        return candidates.size() == 1
                        && (cell == null
                                || candidates.get(0).id().equalsIgnoreCase(search.strip())
                                || candidates.get(0).id().equals(search))
                ? candidates.get(0)
                : null;
    }

    private static Optional<Block> exact(Timeline timeline, String search) {
        return timeline.block(search)
                .or(() -> timeline.blocks().stream()
                        .filter(block -> block.id().equalsIgnoreCase(search.strip()))
                        .findFirst());
    }

    private static List<Block> containing(Timeline timeline, String search) {
        String part = search.strip().toLowerCase(Locale.ROOT);
        return timeline.blocks().stream()
                .filter(block -> block.id().toLowerCase(Locale.ROOT).contains(part))
                .limit(SUGGESTIONS)
                .toList();
    }

    /** The name of the yard that is shown may be left out. */
    private static Optional<Cell> lot(Site site, @Nullable Yard shown, String name) {
        Lots lots = new Lots(site);
        return lots.find(name)
                .or(() -> shown == null ? Optional.empty() : lots.find(shown.name() + " " + name))
                .filter(site::contains);
    }
}
