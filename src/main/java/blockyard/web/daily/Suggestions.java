package blockyard.web.daily;

import blockyard.record.Logbook;
import blockyard.yard.Block;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The blocks to offer while an id is typed. Any other id can still be typed in full. */
final class Suggestions {
    private static final int MOST = 1_000;

    private Suggestions() {}

    /** Those in the yard and those still to come, by arrival. */
    static List<Block> of(Logbook logbook) {
        YardState yard = logbook.yard();
        return logbook.scenario().blocks().stream()
                .filter(block -> block.depart() > logbook.today() || yard.cellOf(block.id()) != null)
                .sorted(Comparator.comparingInt(Block::arrive))
                .limit(MOST)
                .toList();
    }

    /** The places that blocks come from and go to. */
    static List<String> shops(Logbook logbook) {
        return logbook.scenario().blocks().stream()
                .flatMap(block -> Stream.of(block.origin(), block.destination()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .limit(MOST)
                .toList();
    }
}
