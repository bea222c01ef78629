package blockyard.scheduling.slips;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Counts the dates that have moved, and those that could have. */
public final class SlipCounter {
    /** A ship is put off if at least so many of its blocks, and this share of those in view, move alike. */
    private static final int FEWEST_TOGETHER = 4;

    private static final double SHARE_TOGETHER = 0.6;

    /** A file does not tell when its dates moved, so they are taken to have moved in these last days before they fell due. */
    private static final int ASSUMED_NOTICE = 4;

    /** The dates of a block before and after a morning's news. */
    private record Change(Block before, Block after) {
        int departureDays() {
            return before.openEnded() || after.openEnded() ? 0 : after.depart() - before.depart();
        }
    }

    private final Map<SlipKind, Counting> counting = new EnumMap<>(SlipKind.class);

    private SlipCounter() {}

    /**
     * What the schedule's change over some mornings shows. Its slips count on the first of them.
     *
     * @param mornings how many mornings the dates were watched, from {@code first} on; 0 adds slips to one already counted
     */
    public static SlipCounts between(List<Block> before, List<Block> after, int first, int mornings) {
        Map<String, Block> now = after.stream().collect(Collectors.toMap(Block::id, block -> block));
        List<Block> inView = before.stream()
                .filter(block -> now.containsKey(block.id())
                        && (block.depart() >= first || block.openEnded())
                        && block.arrive() <= first + SlipKind.ARRIVALS_IN_VIEW)
                .toList();
        int[] ships = Ships.of(inView);
        Map<Integer, List<Change>> byShip = new HashMap<>();
        for (int index = 0; index < ships.length; index++) {
            Block block = inView.get(index);
            byShip.computeIfAbsent(ships[index], ship -> new ArrayList<>())
                    .add(new Change(block, requireNonNull(now.get(block.id()))));
        }
        SlipCounter counter = new SlipCounter();
        byShip.forEach((ship, changes) -> {
            int withShip = ship == Ships.NONE ? 0 : counter.countShip(changes, mornings);
            for (Change change : changes) {
                if (withShip == 0 || change.departureDays() != withShip) {
                    counter.countSlip(change, first);
                }
                for (int morning = first; morning < first + mornings; morning++) {
                    counter.watch(morning == first ? change.before() : change.after(), morning);
                }
            }
        });
        return counter.counts();
    }

    /** What a list of planned and actual dates shows, given by how many days each date turned out later than planned. */
    public static SlipCounts ofOutcomes(List<Integer> arrivalsLate, List<Integer> departuresLate) {
        SlipCounter counter = new SlipCounter();
        counter.countOutcomes(arrivalsLate, SlipKind.LATE_ARRIVAL, SlipKind.EARLY_ARRIVAL);
        counter.countOutcomes(departuresLate, SlipKind.DELAY, SlipKind.EARLY_CALL);
        return counter.counts();
    }

    /**
     * A date that is put off with chance p may be put off again, so its whole delay is that of 1 / (1 − p) slips. Each
     * counts as one of that smaller size. An early date gave at least as much notice as it was early.
     */
    private void countOutcomes(List<Integer> daysLate, SlipKind later, SlipKind earlier) {
        double onTime = Math.max(
                1 - SlipModel.LIKELIEST,
                daysLate.stream().filter(days -> days <= 0).count() / (double) Math.max(1, daysLate.size()));
        int turn = 0;
        for (int days : daysLate) {
            int notice = days == 0 ? 0 : Math.max(1 + turn++ % ASSUMED_NOTICE, -days);
            for (int ahead = SlipKind.ARRIVALS_IN_VIEW + 1;
                    ahead >= Math.min(notice, SlipKind.ARRIVALS_IN_VIEW + 1);
                    ahead--) {
                of(later).watch(ahead, 1);
                of(earlier).watch(ahead, 1);
            }
            if (days != 0) {
                of(days > 0 ? later : earlier)
                        .slip(notice, days > 0 ? Math.max(1, (int) Math.round(days * onTime)) : -days);
            }
        }
    }

    /** Returns the days by which the ship was put off, or 0. */
    private int countShip(List<Change> changes, int mornings) {
        if (changes.size() < FEWEST_TOGETHER) {
            return 0;
        }
        int days = changes.stream()
                .collect(Collectors.groupingBy(Change::departureDays, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(alike -> alike.getKey() > 0
                        && alike.getValue() >= Math.max(FEWEST_TOGETHER, SHARE_TOGETHER * changes.size()))
                .mapToInt(Map.Entry::getKey)
                .findAny()
                .orElse(0);
        countWithoutNotice(SlipKind.SHIP_DELAY, mornings, days > 0 ? OptionalInt.of(days) : OptionalInt.empty());
        return days;
    }

    private void countSlip(Change change, int today) {
        Block before = change.before();
        if (before.arrive() >= today) {
            countEitherWay(
                    SlipKind.LATE_ARRIVAL,
                    SlipKind.EARLY_ARRIVAL,
                    before.arrive() - today,
                    change.after().start() == null ? change.after().arrive() - before.arrive() : 0);
        } else if (!before.openEnded()) {
            countEitherWay(SlipKind.DELAY, SlipKind.EARLY_CALL, before.depart() - today, change.departureDays());
        } else if (!change.after().openEnded()) {
            countWithoutNotice(
                    SlipKind.DEPARTURE_NAMED,
                    0,
                    OptionalInt.of(Math.max(0, change.after().depart() - today)));
        }
    }

    private void countEitherWay(SlipKind later, SlipKind earlier, int notice, int days) {
        if (days != 0) {
            of(days > 0 ? later : earlier).slip(notice, Math.abs(days));
        }
    }

    private void watch(Block block, int today) {
        if (block.arrive() >= today) {
            of(SlipKind.LATE_ARRIVAL).watch(block.arrive() - today, 1);
            of(SlipKind.EARLY_ARRIVAL).watch(block.arrive() - today, 1);
        } else if (block.openEnded()) {
            countWithoutNotice(SlipKind.DEPARTURE_NAMED, 1, OptionalInt.empty());
        } else if (block.depart() >= today) {
            of(SlipKind.DELAY).watch(block.depart() - today, 1);
            of(SlipKind.EARLY_CALL).watch(block.depart() - today, 1);
        }
    }

    /** For the kinds whose chance is read at a notice of 0. */
    private void countWithoutNotice(SlipKind kind, int mornings, OptionalInt days) {
        of(kind).watch(0, mornings);
        days.ifPresent(size -> of(kind).slip(0, size));
    }

    private Counting of(SlipKind kind) {
        return counting.computeIfAbsent(kind, any -> new Counting());
    }

    private SlipCounts counts() {
        return new SlipCounts(counting.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().tally())));
    }

    private static final class Counting {
        final Map<Integer, Long> watched = new HashMap<>();
        final Map<Integer, Long> slipped = new HashMap<>();
        final Map<Integer, Long> sizes = new HashMap<>();

        void watch(int notice, long mornings) {
            watched.merge(SlipKind.noticeClass(notice), mornings, Long::sum);
        }

        void slip(int notice, int days) {
            slipped.merge(SlipKind.noticeClass(notice), 1L, Long::sum);
            sizes.merge(Math.min(days, SlipKind.LONGEST), 1L, Long::sum);
        }

        SlipCounts.Tally tally() {
            return new SlipCounts.Tally(watched, slipped, sizes);
        }
    }
}
