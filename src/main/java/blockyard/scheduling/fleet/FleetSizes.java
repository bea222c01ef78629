package blockyard.scheduling.fleet;

import blockyard.yard.Block;
import blockyard.yard.Fleet;
import blockyard.yard.Limits;
import blockyard.yard.Move;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Task;
import blockyard.yard.Transporter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How many transporters a plan's moves need. A fleet of each size is made of the strongest of the present one, and more
 * like the strongest once those run out. All are in service, and every move stays on its day.
 *
 * @param sizes in rising order, up to the first that more transporters cannot improve on
 * @param days those with moves
 * @param complete false if the time or the limit on transporters came first
 */
public record FleetSizes(List<Size> sizes, int days, double greatestCapacity, boolean complete) {
    /**
     * How a fleet of one size fares.
     *
     * @param overtimeDays in the rosters that were found
     * @param impossibleDays those of them that no roster can fit into the shift
     * @param overtime in minutes
     */
    public record Size(int transporters, int overtimeDays, int impossibleDays, long overtime) {}

    public FleetSizes {
        sizes = List.copyOf(sizes);
    }

    /** Without a fleet, every transporter carries any block and works the usual shift. */
    public static FleetSizes of(Scenario scenario, List<Move> moves, Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        Site site = scenario.site();
        Map<String, Block> blocks = scenario.blocksById();
        List<List<Task>> days = Move.byPeriod(moves).values().stream()
                .map(day -> Task.of(site, blocks, day))
                .toList();
        List<Double> capacities = site.fleet().isEmpty()
                ? List.of(Math.max(
                        1,
                        blocks.values().stream()
                                .mapToDouble(Block::tonnes)
                                .max()
                                .orElse(0)))
                : site.fleet().transporters().stream()
                        .map(Transporter::capacity)
                        .sorted(Comparator.reverseOrder())
                        .toList();

        List<Size> sizes = new ArrayList<>();
        // A day that fits with some transporters fits with more, so only the others are rostered again.
        List<List<Task>> unfitted = new ArrayList<>(days);
        boolean complete = false;
        for (int count = firstSize(site.fleet(), days); !complete && count <= Limits.TRANSPORTERS; count++) {
            // Searching a day that cannot fit only sharpens its overtime. That is worth time near the present size.
            boolean thorough = count >= site.fleet().transporters().size() - 1
                    && deadline - System.nanoTime() > time.toNanos() * 2 / 3;
            Optional<Size> size =
                    tryOut(site.withFleet(fleetOf(count, capacities, site.fleet())), unfitted, thorough, deadline);
            if (size.isEmpty()) {
                break;
            }
            sizes.add(size.get());
            complete = unfitted.stream()
                    .allMatch(day -> OvertimeBound.longestSequence(day)
                            > site.fleet().shift().minutes());
        }
        return new FleetSizes(sizes, days.size(), capacities.get(0), complete);
    }

    /** The fewest transporters with which so large a share of the days fits. */
    public Optional<Size> fitting(double share) {
        return sizes.stream()
                .filter(size -> days - size.overtimeDays() >= share * days)
                .findFirst();
    }

    /** Fewer could not even do the mean day's loaded work. The present size is always among those that are tried. */
    private static int firstSize(Fleet fleet, List<List<Task>> days) {
        long minutes =
                days.stream().flatMap(List::stream).mapToLong(Task::minutes).sum();
        long mean = minutes / Math.max(1, days.size()) / fleet.shift().minutes();
        return (int) Math.max(
                1,
                Math.min(
                        mean,
                        fleet.isEmpty()
                                ? Limits.TRANSPORTERS
                                : fleet.transporters().size()));
    }

    private static Fleet fleetOf(int count, List<Double> capacities, Fleet present) {
        return new Fleet(
                IntStream.range(0, count)
                        .mapToObj(index -> new Transporter(
                                Integer.toString(index), capacities.get(index < capacities.size() ? index : 0)))
                        .toList(),
                present.shift());
    }

    /** Removes the days that fit. Empty if the time runs out. */
    private static Optional<Size> tryOut(Site site, List<List<Task>> unfitted, boolean thorough, long deadline) {
        int impossible = 0;
        long overtime = 0;
        for (Iterator<List<Task>> days = unfitted.iterator(); days.hasNext(); ) {
            if (System.nanoTime() - deadline > 0) {
                return Optional.empty();
            }
            List<Task> tasks = days.next();
            DayProblem problem = new DayProblem(site, null, tasks);
            long minutes = DayRosters.withoutSearch(problem).cost().overtime();
            boolean cannotFit =
                    minutes > 0 && OvertimeBound.of(site, null, tasks).minutes() > 0;
            impossible += cannotFit ? 1 : 0;
            if (minutes > 0 && (thorough || !cannotFit)) {
                minutes = DayRosters.quick(problem).cost().overtime();
            }
            if (minutes == 0) {
                days.remove();
            }
            overtime += minutes;
        }
        return Optional.of(new Size(site.fleet().transporters().size(), unfitted.size(), impossible, overtime));
    }
}
