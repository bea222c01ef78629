package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A move as work for a transporter: how long it takes, between which locations, and what must come before it.
 *
 * @param begins the yard or shop where the block is picked up
 * @param ends the one where it is set down
 * @param waits in the order of the earlier tasks
 */
public record Task(Move move, double tonnes, String begins, String ends, int minutes, List<Wait> waits) {
    /**
     * A task starts at least so many minutes after an earlier one has started. The lag is negative where a store may
     * set out before the task that clears its way.
     *
     * @param earlier an index among the day's tasks
     */
    public record Wait(int earlier, int lag) {}

    public Task {
        waits = List.copyOf(waits);
    }

    /**
     * The tasks of one day's moves. Two that pass a common cell keep their order: the later enters the yard no sooner than
     * the earlier has left it. The moves of a block do not overlap.
     */
    public static List<Task> of(Site site, Map<String, Block> blocks, List<Move> moves) {
        Day day = new Day(site);
        moves.forEach(move -> day.add(move, requireNonNull(blocks.get(move.block()), move.block())));
        return List.copyOf(day.tasks);
    }

    private static final class Day {
        /** A task, and the minutes after its start at which it gives up a cell or a block. */
        private record Use(int task, int until) {}

        private final Site site;
        private final List<Task> tasks = new ArrayList<>();
        private final Map<Cell, Use> cells = new HashMap<>();
        private final Map<String, Use> blocks = new HashMap<>();

        Day(Site site) {
            this.site = site;
        }

        void add(Move move, Block block) {
            Pace pace = site.pace();
            Use ofBlock = blocks.get(block.id());
            String parkedAt = ofBlock == null ? null : tasks.get(ofBlock.task()).ends();
            String begins = location(move.source(), move.kind() == Move.Kind.STORE ? block.origin() : parkedAt, move);
            String ends = location(move.target(), move.kind() == Move.Kind.RETRIEVE ? block.destination() : null, move);
            int metres = move.metres(site, block, parkedAt);
            int onRoads = site.distances().metres(begins, ends);
            int minutes = pace.minutesPerLift() + pace.loadedMinutes(metres);
            int enters = move.kind() == Move.Kind.STORE ? pace.load() + pace.loadedMinutes(onRoads) : 0;
            int leaves =
                    move.kind() == Move.Kind.RETRIEVE ? pace.load() + pace.loadedMinutes(metres - onRoads) : minutes;

            Map<Integer, Integer> lags = new TreeMap<>();
            if (ofBlock != null) {
                lags.put(ofBlock.task(), ofBlock.until());
            }
            Use use = new Use(tasks.size(), leaves);
            for (Cell cell : passed(move)) {
                Use before = cells.put(cell, use);
                if (before != null && before.task() != use.task()) {
                    lags.merge(before.task(), before.until() - enters, Math::max);
                }
            }
            blocks.put(block.id(), new Use(tasks.size(), minutes));
            List<Wait> waits = new ArrayList<>();
            lags.forEach((earlier, lag) -> waits.add(new Wait(earlier, lag)));
            tasks.add(new Task(move, block.tonnes(), begins, ends, minutes, waits));
        }

        private List<Cell> passed(Move move) {
            List<Cell> passed = new ArrayList<>(move.way(site));
            if (move.source() != null) {
                passed.addAll(move.source().cells());
            }
            return passed;
        }

        /** An end outside the yards that has no name lies at the move's yard. */
        private static String location(@Nullable Place place, @Nullable String outside, Move move) {
            if (place != null) {
                return place.yard();
            }
            return outside != null
                    ? outside
                    : requireNonNull(move.source() != null ? move.source() : move.target())
                            .yard();
        }
    }
}
