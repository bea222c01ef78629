package blockyard.scheduling.slips;

import blockyard.yard.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Draws the news of the mornings ahead. It does not depend on any plan, so that plans can be compared on the same news. */
public final class SlipSampler {
    /** The departure of a block that has none yet. */
    public static final int UNKNOWN = 1 << 20;

    /** A block, by its index, has these dates from a morning on. */
    public record News(int period, int block, int arrive, int depart) {}

    private final int[] arrivals;
    private final int[] departures;
    private final int[] ships;
    private final int shipCount;

    /** The blocks are in order of arrival. */
    public SlipSampler(List<Block> blocks) {
        arrivals = blocks.stream().mapToInt(Block::arrive).toArray();
        departures = blocks.stream().mapToInt(SlipSampler::departure).toArray();
        ships = Ships.of(blocks);
        shipCount = Arrays.stream(ships).max().orElse(Ships.NONE) + 1;
    }

    public static int departure(Block block) {
        return block.openEnded() ? UNKNOWN : block.depart();
    }

    /** The news from one morning to another, in order. There is none of a block before its planned arrival is in view. */
    public List<News> draw(SlipModel model, int first, int last, RandomGenerator random) {
        Draw draw = new Draw(model, random);
        for (int period = first; period <= last && (draw.watchedCount > 0 || draw.next < arrivals.length); period++) {
            draw.morning(period);
        }
        return draw.news;
    }

    private final class Draw {
        final List<News> news = new ArrayList<>();
        final int[] arrive = arrivals.clone();
        final int[] depart = departures.clone();

        /** By ship: the days by which it is put off this morning, and all mornings so far. */
        final int[] shipToday = new int[shipCount];

        final int[] shipSoFar = new int[shipCount];

        /** The blocks that are in view and have not left, and the first that is not yet in view. */
        final int[] watched = new int[arrivals.length];

        int watchedCount;
        int next;

        final RandomGenerator random;
        final SlipRate delay;
        final SlipRate earlyCall;
        final SlipRate lateArrival;
        final SlipRate earlyArrival;
        final SlipRate shipDelay;
        final SlipRate named;

        Draw(SlipModel model, RandomGenerator random) {
            this.random = random;
            delay = model.rate(SlipKind.DELAY);
            earlyCall = model.rate(SlipKind.EARLY_CALL);
            lateArrival = model.rate(SlipKind.LATE_ARRIVAL);
            earlyArrival = model.rate(SlipKind.EARLY_ARRIVAL);
            shipDelay = model.rate(SlipKind.SHIP_DELAY);
            named = model.rate(SlipKind.DEPARTURE_NAMED);
        }

        void morning(int today) {
            for (; next < arrive.length && arrivals[next] <= today + SlipKind.ARRIVALS_IN_VIEW; next++) {
                watched[watchedCount++] = next;
                moveStay(next, ships[next] == Ships.NONE ? 0 : shipSoFar[ships[next]], today);
            }
            for (int ship = 0; ship < shipCount && shipDelay.chance(0) > 0; ship++) {
                shipToday[ship] = days(shipDelay, SlipRate.NEVER, 0);
                shipSoFar[ship] += shipToday[ship];
            }
            int kept = 0;
            for (int index = 0; index < watchedCount; index++) {
                int block = watched[index];
                if (depart[block] >= today) {
                    watched[kept++] = block;
                    slip(block, today);
                }
            }
            watchedCount = kept;
        }

        void slip(int block, int today) {
            int withShip = ships[block] == Ships.NONE ? 0 : shipToday[ships[block]];
            if (arrive[block] >= today) {
                moveStay(block, withShip + days(lateArrival, earlyArrival, arrive[block] - today), today);
            } else if (depart[block] != UNKNOWN) {
                announce(
                        block,
                        arrive[block],
                        depart[block] + withShip + days(delay, earlyCall, depart[block] - today),
                        today);
            } else if (random.nextDouble() < named.chance(0)) {
                announce(block, arrive[block], today + named.drawDays(random), today);
            }
        }

        /** Days later if positive, earlier if negative, and 0 on most mornings. */
        int days(SlipRate later, SlipRate earlier, int notice) {
            double drawn = random.nextDouble() - later.chance(notice);
            return drawn < 0
                    ? later.drawDays(random)
                    : drawn < earlier.chance(notice) ? -Math.min(notice, earlier.drawDays(random)) : 0;
        }

        void moveStay(int block, int days, int today) {
            announce(block, arrive[block] + days, depart[block] == UNKNOWN ? UNKNOWN : depart[block] + days, today);
        }

        void announce(int block, int newArrive, int newDepart, int today) {
            if (newArrive != arrive[block] || newDepart != depart[block]) {
                arrive[block] = newArrive;
                depart[block] = newDepart;
                news.add(new News(today, block, newArrive, newDepart));
            }
        }
    }
}
