package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.reinsert.Event.NIGHT;
import static blockyard.scheduling.search.reinsert.Event.OUTSIDE;
import static blockyard.scheduling.search.reinsert.Event.ROAD;
import static blockyard.scheduling.search.reinsert.Event.STORES;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Inserts one block into the events of all others with the fewest lifts, by dynamic programming over those events.
 *
 * <p>A <em>slot</em> is a place for the block: a lane, and the height of the others behind it. Between two events the
 * block can go from any front slot, or the road, to any other for one lift. A slot is buried while others stand in
 * front of it. It is lost when the block behind it is lifted or the others fill its lane, and the road is lost at
 * night. A lift can always wait until an event touches one of its two lanes, so most events update one slot.
 */
final class CheapestPath {
    static final int IMPOSSIBLE = 1 << 20;

    /** A label holds a slot's lifts, a random tie-break and the step that led there, from the highest bits down. */
    private static final long LIFT = 1L << 48;

    private static final long NOISE = 0xFFL << 32;
    private static final long UNREACHED = Long.MAX_VALUE / 2;
    private static final long STEP = 0xFFFFFFFFL;

    private final ScheduleIndex schedule;
    private final StageWindow window;
    private final int lanes;
    private final int levels;
    private final int[] depths;
    private final int[] heights;

    /** The labels of the front slots, by lane, with the road's last; and of the buried slots, by lane and height. */
    private final long[] fronts;

    private final long[] buried;

    /** By step: the step before, the lane that the block is lifted from, and the event that this precedes. */
    private int[] previous = new int[64];

    private int[] sources = new int[previous.length];
    private int[] indices = new int[previous.length];
    private int steps;

    private int best;
    private int home;
    private int homeLevel;
    private int homeSize;
    private long noise;
    private long work;

    CheapestPath(YardProblem problem, StageWindow window, SplittableRandom random) {
        this.window = window;
        schedule = problem.schedule();
        lanes = problem.lanes().size();
        levels = problem.lanes().deepest() + 1;
        depths = new int[lanes];
        Arrays.setAll(depths, lane -> problem.lanes().get(lane).depth());
        heights = new int[lanes];
        fronts = new long[lanes + 1];
        buried = new long[lanes * levels];
        noise = random.nextLong();
    }

    /** The events and slots looked at since this was last asked. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    /**
     * Inserts a block and returns its lifts, or {@link #IMPOSSIBLE}. An arriving block must have no event in the list.
     * A standing block must have just one, which takes it from its first place to the outside.
     */
    int insert(int block, EventList events) {
        System.arraycopy(window.heights(), 0, heights, 0, lanes);
        Arrays.fill(fronts, UNREACHED);
        Arrays.fill(buried, UNREACHED);
        steps = 0;
        if (previous.length < 2 * events.size()) {
            previous = new int[4 * events.size()];
            sources = new int[previous.length];
            indices = new int[previous.length];
        }
        boolean stands = window.stands(block);
        int index = stands ? beginStanding(block, events) : beginArriving(block, events);
        int begin = index;
        for (int stage = stands ? window.firstStage() : window.storeStage(block);
                stage < schedule.depart(block);
                index++) {
            long event = events.get(index);
            if (event == NIGHT) {
                leaveRoad(index);
                stage++;
            } else if (event != STORES) {
                offerLifts(event, index);
                follow(event);
            }
        }
        long label = retrieve(events, index);
        work += index - begin + begin / 4 + lanes + buried.length / 16;
        return label >= UNREACHED ? IMPOSSIBLE : trace(block, (int) label, events);
    }

    private int beginStanding(int block, EventList events) {
        int index = events.firstOf(block);
        home = Event.from(events.get(index));
        homeSize = Event.freed(events.get(index));
        homeLevel = window.level(block);
        events.remove(index);
        heights[home] -= homeSize;
        best = home;
        if (heights[home] == homeLevel) {
            fronts[home] = STEP;
        } else {
            buried[home * levels + homeLevel] = STEP;
        }
        return 0;
    }

    /** An arrival is like a parked block, whose return is no lift. */
    private int beginArriving(int block, EventList events) {
        int index = 0;
        for (int stage = window.firstStage();
                stage < window.storeStage(block) || events.get(index) != STORES;
                index++) {
            stage += events.get(index) == NIGHT ? 1 : 0;
            Event.apply(events.get(index), heights);
        }
        home = NONE;
        best = lanes;
        fronts[lanes] = STEP - LIFT;
        return index;
    }

    /** Offers the lifts that an event would make impossible. */
    private void offerLifts(long event, int index) {
        int to = Event.to(event);
        if (fronts[best] >= UNREACHED) {
            return;
        }
        if (Event.from(event) == best || to == best) {
            offerEverywhere(index);
        } else if (Event.isLane(to)) {
            fronts[to] = Math.min(fronts[to], lift(index) + noise());
        }
    }

    private void offerEverywhere(int index) {
        long label = lift(index);
        for (int lane = 0; lane < lanes; lane++) {
            if (heights[lane] < depths[lane]) {
                fronts[lane] = Math.min(fronts[lane], label + noise());
            }
        }
        fronts[lanes] = Math.min(fronts[lanes], label + noise());
        work += lanes / 2;
    }

    /** The label of a lift from the best front slot before an event. */
    private long lift(int index) {
        previous[steps] = (int) fronts[best];
        sources[steps] = best;
        indices[steps] = index;
        return (fronts[best] & ~STEP) + LIFT + steps++;
    }

    private long noise() {
        noise = noise * 6364136223846793005L + 1442695040888963407L;
        return noise >>> 24 & NOISE;
    }

    private void leaveRoad(int index) {
        if (best == lanes && fronts[best] < UNREACHED) {
            offerEverywhere(index);
            fronts[lanes] = UNREACHED;
            findBest();
        }
        fronts[lanes] = UNREACHED;
    }

    private void follow(long event) {
        int from = Event.from(event);
        int to = Event.to(event);
        if (Event.isLane(from)) {
            heights[from] -= Event.freed(event);
            fronts[from] = buried[from * levels + heights[from]];
        }
        if (Event.isLane(to)) {
            buried[to * levels + heights[to]++] = fronts[to];
            fronts[to] = UNREACHED;
            if (heights[to] == depths[to]) {
                Arrays.fill(buried, to * levels, (to + 1) * levels, UNREACHED);
            } else if (to == home && heights[to] + homeSize > depths[to] && buried[to * levels + homeLevel] == STEP) {
                buried[to * levels + homeLevel] = UNREACHED;
            }
        }
        if (from == best || to == best) {
            findBest();
        } else if (Event.isLane(from) && fronts[from] < fronts[best]) {
            best = from;
        }
    }

    private void findBest() {
        long least = fronts[lanes];
        best = lanes;
        for (int lane = 0; lane < lanes; lane++) {
            if (fronts[lane] < least) {
                least = fronts[lane];
                best = lane;
            }
        }
    }

    /** Goes through the retrieves of the block's last stage, and returns the label of the best way out. */
    private long retrieve(EventList events, int begin) {
        long label = UNREACHED;
        for (int index = begin; ; index++) {
            if (fronts[best] < UNREACHED) {
                label = Math.min(label, lift(index) + noise());
            }
            if (Event.isMark(events.get(index))) {
                return label;
            }
            follow(events.get(index));
        }
    }

    /** Inserts the events of a path from its last step back, which keeps the earlier indices right. */
    private int trace(int block, int lastStep, EventList events) {
        int lifts = 0;
        int to = OUTSIDE;
        for (int step = lastStep; step != NONE; step = previous[step]) {
            boolean first = previous[step] == NONE;
            int from = sources[step] < lanes ? sources[step] : first ? OUTSIDE : ROAD;
            long event = Event.of(block, from, first && from == home ? homeSize : 1, to);
            events.insert(indexOf(event, step, events), event);
            lifts += Event.isLift(event) ? 1 : 0;
            to = from;
        }
        return lifts;
    }

    /** The search finds the latest time for a move. Half the time the earliest is taken, which suits others as often. */
    private int indexOf(long event, int step, EventList events) {
        int index = indices[step];
        int earliest = noise() < NOISE / 2 ? index : previous[step] == NONE ? 0 : indices[previous[step]];
        while (index > earliest && commutes(event, events.get(index - 1))) {
            index--;
        }
        return index;
    }

    private static boolean commutes(long event, long other) {
        if (Event.isMark(other)) {
            return Event.isLane(Event.from(event)) && Event.isLane(Event.to(event));
        }
        return !touches(other, Event.from(event)) && !touches(other, Event.to(event));
    }

    private static boolean touches(long event, int place) {
        return Event.isLane(place) && (Event.from(event) == place || Event.to(event) == place);
    }
}
