package blockyard.web.plan;

import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Particulars;
import java.util.ArrayList;
import java.util.List;

/** What is known of a block besides its dates, as lines to show. */
final class BlockDetails {
    private BlockDetails() {}

    static List<Message> of(Block block) {
        Particulars known = block.particulars();
        List<Message> details = new ArrayList<>();
        if (known.size() != null) {
            details.add(Message.of(
                    "yard.metresByMetres", known.size().length(), known.size().width()));
        }
        if (known.weight() != null) {
            details.add(Message.of("yard.tonnes", known.weight()));
        }
        if (known.origin() != null) {
            details.add(Message.of("plan.block.origin", known.origin()));
        }
        if (known.destination() != null) {
            details.add(Message.of("plan.block.destination", known.destination()));
        }
        if (!known.yards().isEmpty()) {
            details.add(Message.of("plan.block.yards", known.yards()));
        }
        return details;
    }
}
