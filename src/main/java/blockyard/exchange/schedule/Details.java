package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import org.jspecify.annotations.Nullable;

/** What a file says of a block besides its name, its days and its present cell. It passes to the block unchanged. */
record Details(
        @Nullable Cell pin,
        String note,
        @Nullable String origin,
        @Nullable String destination) {
    /** @param at null for a block that arrives */
    Block block(String id, int arrive, int depart, @Nullable Cell at, boolean openEnded) {
        return new Block(id, arrive, depart, at, pin, note, openEnded).between(origin, destination);
    }
}
