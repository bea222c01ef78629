package blockyard.scheduling.search.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Phaser;

/**
 * Lets beams that run side by side trade their best states, as in the island model of genetic algorithms. Each beam has
 * its own prices, and which does better changes from week to week. By trading they keep the better of each stretch,
 * where separate runs would give only the better whole plan. They wait for each other, so a run stays repeatable.
 */
public final class Migration {
    /** A state that nothing changes any more, and the decisions that led to it. */
    static final class Migrant {
        final BeamState state;
        final long[] decisions;

        Migrant(BeamState state, long[] decisions) {
            this.state = state;
            this.decisions = decisions;
        }
    }

    private final Phaser beams;
    private final boolean several;

    /** By beam, in an order that does not depend on the threads. */
    private final Map<Long, List<Migrant>> offers = new ConcurrentSkipListMap<>();

    /** For so many beams, each on a thread of its own. Each must {@link #leave}, however it ends. */
    public Migration(int count) {
        beams = new Phaser(count);
        several = count > 1;
    }

    public static Migration none() {
        return new Migration(1);
    }

    boolean hasSeveralBeams() {
        return several;
    }

    /** Waits for all beams that have not left, and returns what the others offer. */
    List<Migrant> trade(long beam, List<Migrant> offer) {
        offers.put(beam, offer);
        beams.arriveAndAwaitAdvance();
        List<Migrant> received = new ArrayList<>();
        offers.forEach((other, migrants) -> received.addAll(other == beam ? List.of() : migrants));
        beams.arriveAndAwaitAdvance();
        offers.remove(beam);
        return received;
    }

    public void leave() {
        beams.arriveAndDeregister();
    }
}
