package blockyard.exchange.schedule;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Particulars;
import blockyard.yard.Place;
import org.jspecify.annotations.Nullable;

/** What a file says of a block besides its name, its days and its present position. It passes to the block unchanged. */
record Details(@Nullable Cell pin, String note, Particulars particulars) {
    /** @param start null for a block that arrives */
    Block block(String id, int arrive, int depart, @Nullable Place start, boolean openEnded) {
        return new Block(id, arrive, depart, start, pin, note, openEnded, particulars);
    }
}
