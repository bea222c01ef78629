package blockyard.scheduling.search;

import static blockyard.scheduling.search.Decision.HAND;
import static blockyard.scheduling.search.Decision.OUTSIDE;

/**
 * One state of the beam: the lanes, with each block known only by the day it leaves, and the {@link Hand}. Its value is
 * the lifts made so far plus those that the {@link Forecast} expects, up to a constant.
 */
final class Stacks {
    /** An empty cell behind a block. */
    private static final char HOLE = 0;

    /** Where each lane begins in {@link #cells}. */
    private final int[] backs;

    private final int never;
    /** The departures in each lane, from its back. */
    private final char[] cells;
    /** By lane: its free cells, its first departure, and the sum of its blocks' keys. */
    private final int[] lanes;

    private final Hand hand = new Hand();
    private int free;
    private int holes;
    private long key;

    int lifts;
    float value;
    /** The node of the {@link Trail} that led here. */
    int trail;
    /** It has nothing more to do before the day's arrivals are stored. */
    boolean resting;

    /** The yard before day 1. */
    Stacks(Problem problem) {
        backs = new int[problem.lanes.size() + 1];
        never = problem.timeline.lastDay() + 1;
        free = problem.laneCapacity();
        cells = new char[free];
        lanes = new int[3 * problem.lanes.size()];
        for (int lane = 0; lane < lanes(); lane++) {
            Lane ground = problem.lanes.get(lane);
            backs[lane + 1] = backs[lane] + ground.depth();
            lanes[3 * lane] = ground.depth();
            lanes[3 * lane + 1] = never;
            for (int position = 0; position < ground.depth(); position++) {
                int block = problem.standing(ground.fromBack(position));
                if (block != Grid.NONE) {
                    for (; height(lane) < position; holes++) {
                        push(lane, HOLE);
                    }
                    push(lane, problem.timeline.depart(block));
                }
            }
        }
    }

    /** Room for a state of the same yard as another. */
    Stacks(Stacks other) {
        backs = other.backs;
        never = other.never;
        cells = new char[other.cells.length];
        lanes = new int[other.lanes.length];
    }

    int bytes() {
        return 256 + 3 * cells.length + 4 * lanes.length;
    }

    void copy(Stacks other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        System.arraycopy(other.lanes, 0, lanes, 0, lanes.length);
        hand.copy(other.hand);
        free = other.free;
        holes = other.holes;
        key = other.key;
        lifts = other.lifts;
        trail = other.trail;
    }

    Hand hand() {
        return hand;
    }

    int lanes() {
        return backs.length - 1;
    }

    int free() {
        return free;
    }

    int room(int lane) {
        return lanes[3 * lane];
    }

    /** The first departure in a lane. Every block in front of it that leaves later must be lifted by then. */
    int soonest(int lane) {
        return lanes[3 * lane + 1];
    }

    private int depth(int lane) {
        return backs[lane + 1] - backs[lane];
    }

    private int height(int lane) {
        return depth(lane) - room(lane);
    }

    private int at(int lane, int position) {
        return cells[backs[lane] + position];
    }

    /** The departure of the block nearest the road, or 0 if the lane is empty. */
    int front(int lane) {
        return height(lane) == 0 ? 0 : at(lane, height(lane) - 1);
    }

    /** Lets out the due blocks that are free to go, and takes the arrivals, in rising order of departure, in hand. */
    void begin(int today, int[] arrivals) {
        int due = 0;
        for (int lane = 0; lane < lanes(); lane++) {
            if (soonest(lane) == today) {
                release(lane, today);
                for (int position = 0; position < height(lane); position++) {
                    due += at(lane, position) == today ? 1 : 0;
                }
            }
        }
        hand.begin(today, arrivals, free + due + holes);
        while (holes > 0 && hand.size() > free + due + holesBehindDueBlocks(today)) {
            uncoverEasiestHole(today);
            due++;
        }
        resting = false;
    }

    /** Counts the holes that vanish when today's blocks are out: those with nothing but such blocks in front. */
    private int holesBehindDueBlocks(int today) {
        int count = 0;
        for (int lane = 0; lane < lanes(); lane++) {
            boolean bared = false;
            int run = 0;
            for (int position = 0; position < height(lane); position++) {
                run = at(lane, position) == HOLE ? run + 1 : at(lane, position) == today || bared ? run : 0;
                bared |= at(lane, position) == today;
            }
            count += run;
        }
        return count;
    }

    /** The yard is so full that a hole is needed. It falls due like a block, so those in front of it make way. */
    private void uncoverEasiestHole(int today) {
        int easiest = 0;
        int easiestLane = 0;
        int fewest = Integer.MAX_VALUE;
        for (int lane = 0; lane < lanes(); lane++) {
            int inTheWay = 0;
            for (int position = height(lane) - 1; position >= 0; position--) {
                if (at(lane, position) != HOLE) {
                    inTheWay = at(lane, position) == today ? 0 : inTheWay + 1;
                } else if (inTheWay < fewest) {
                    fewest = inTheWay;
                    easiest = position;
                    easiestLane = lane;
                }
            }
        }
        cells[backs[easiestLane] + easiest] = (char) today;
        lanes[3 * easiestLane + 1] = today;
        rekey(easiestLane, Keys.block(easiest, today) - Keys.block(easiest, HOLE));
        holes--;
    }

    /** Carries out a {@link Decision}. */
    void apply(int from, int to, int today) {
        int depart = from == HAND ? hand.takeNext() : pop(from);
        if (from != HAND) {
            release(from, today);
            lifts += to == HAND ? 2 : 1;
        }
        switch (to) {
            case HAND -> hand.park(depart);
            case OUTSIDE -> hand.leaveOutside(depart);
            default -> push(to, depart);
        }
    }

    private void push(int lane, int depart) {
        rekey(lane, Keys.block(height(lane), depart));
        cells[backs[lane] + height(lane)] = (char) depart;
        lanes[3 * lane]--;
        lanes[3 * lane + 1] = depart == HOLE ? soonest(lane) : Math.min(soonest(lane), depart);
        free--;
    }

    private int pop(int lane) {
        int depart = front(lane);
        lanes[3 * lane]++;
        rekey(lane, -Keys.block(height(lane), depart));
        holes -= depart == HOLE ? 1 : 0;
        free++;
        return depart;
    }

    private void release(int lane, int today) {
        while (height(lane) > 0 && front(lane) <= today) {
            pop(lane);
        }
        int soonest = never;
        for (int position = 0; position < height(lane); position++) {
            soonest = at(lane, position) == HOLE ? soonest : Math.min(soonest, at(lane, position));
        }
        lanes[3 * lane + 1] = soonest;
    }

    long key() {
        return key + hand.key();
    }

    long pushKey(int lane, int depart) {
        return keyChange(lane, Keys.block(height(lane), depart));
    }

    long liftKey(int lane, int today) {
        int position = height(lane) - 1;
        int change = 0;
        do {
            change -= Keys.block(position, at(lane, position));
        } while (--position >= 0 && at(lane, position) <= today);
        return keyChange(lane, change);
    }

    private long keyChange(int lane, int change) {
        return Keys.lane(depth(lane), lanes[3 * lane + 2] + change) - Keys.lane(depth(lane), lanes[3 * lane + 2]);
    }

    private void rekey(int lane, int change) {
        key += keyChange(lane, change);
        lanes[3 * lane + 2] += change;
    }

    /** Tells the forecast which blocks will need room, and what room there is. */
    void describeTo(Forecast forecast, double share) {
        for (int index = 0; index < hand.toPlace(); index++) {
            forecast.want(forecast.today(), hand.depart(index), share);
        }
        for (int lane = 0; lane < lanes(); lane++) {
            int until = never;
            int room = depth(lane);
            for (int position = 0; position < height(lane); position++) {
                int depart = at(lane, position);
                if (depart > until) {
                    forecast.want(until, depart, share);
                } else if (depart != HOLE) {
                    forecast.offer(depart, until, room, share);
                    until = depart;
                }
                room = depart == HOLE ? room : depth(lane) - position - 1;
            }
            forecast.offer(forecast.today(), until, room, share);
        }
    }

    void appraise(Forecast forecast) {
        value = lifts;
        for (int index = 0; index < hand.size(); index++) {
            value += forecast.price(forecast.today(), hand.depart(index));
        }
        for (int lane = 0; lane < lanes(); lane++) {
            value += laneValue(lane, height(lane), forecast);
        }
    }

    void followFronts(Forecast forecast) {
        for (int lane = 0; lane < lanes(); lane++) {
            value -= forecast.frontChange(soonest(lane), room(lane));
        }
    }

    float liftCost(int lane, Forecast forecast) {
        return 1 + laneValue(lane, height(lane) - 1, forecast) - laneValue(lane, height(lane), forecast);
    }

    float pushCost(int lane, int depart, Forecast forecast) {
        int until = soonest(lane);
        int room = room(lane);
        return blockValue(depart, until, room, forecast)
                + forecast.front(until, room)
                - forecast.front(Math.min(until, depart), room - 1);
    }

    /** What the blocks at the back of a lane will cost, less what the room in front of each will earn. */
    private float laneValue(int lane, int height, Forecast forecast) {
        float sum = 0;
        int until = never;
        int room = depth(lane);
        for (int position = 0; position < height; position++) {
            int depart = at(lane, position);
            if (depart != HOLE) {
                sum += blockValue(depart, until, room, forecast);
                until = Math.min(until, depart);
                room = depth(lane) - position - 1;
            }
        }
        return sum - forecast.front(until, room);
    }

    /** A block that outstays one behind it costs a lift and needs room again. Any other leaves room when it goes. */
    private static float blockValue(int depart, int until, int room, Forecast forecast) {
        return depart > until
                ? 1 + forecast.price(until, depart) + forecast.looseFit(depart - until)
                : forecast.looseFit(until - depart) - forecast.worth(depart, until, room);
    }
}
