package blockyard.scheduling.fleet;

import blockyard.yard.Site;
import blockyard.yard.Task;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Overtime that no roster of a day's moves can avoid.
 *
 * @param minutes 0 if the bound does not rule out that the day fits
 * @param cause what forces it
 */
public record OvertimeBound(long minutes, Cause cause) {
    public static final OvertimeBound NONE = new OvertimeBound(0, Cause.WORK);

    public enum Cause {
        /** All the moves take more time than the fleet has. */
        WORK,
        /** The heavy blocks take more time than the transporters that can carry them have. */
        HEAVY_BLOCKS,
        /** Moves that must follow one another take longer than the shift, however many transporters there are. */
        SEQUENCE
    }

    public static OvertimeBound of(Site site, @Nullable LocalDate date, List<Task> tasks) {
        long shift = site.fleet().shift().minutes();
        Map<Set<Transporter>, List<Task>> byEligible = tasks.stream()
                .collect(Collectors.groupingBy(task -> Set.copyOf(site.fleet().eligible(task.tonnes(), date))));
        List<Set<Transporter>> groups = new ArrayList<>(byEligible.keySet());
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        OvertimeBound bound = NONE;
        for (Set<Transporter> group : groups) {
            List<Task> own = new ArrayList<>();
            byEligible.forEach((eligible, some) -> own.addAll(group.containsAll(eligible) ? some : List.of()));
            long work = own.stream().mapToLong(Task::minutes).sum() + leastEmptyMinutes(site, own, tasks, group.size());
            bound = bound.atLeast(
                    work - group.size() * shift, own.size() == tasks.size() ? Cause.WORK : Cause.HEAVY_BLOCKS);
        }
        return bound.atLeast(longestSequence(tasks) - shift, Cause.SEQUENCE);
    }

    private OvertimeBound atLeast(long otherMinutes, Cause otherCause) {
        return otherMinutes > minutes ? new OvertimeBound(otherMinutes, otherCause) : this;
    }

    /**
     * Where more of the tasks begin than any tasks end, the surplus must be reached from elsewhere, at best from the nearest
     * end. Each transporter is spared one such drive, to its first task.
     */
    private static long leastEmptyMinutes(Site site, List<Task> own, List<Task> all, int transporters) {
        Map<String, Integer> surplus = new HashMap<>();
        Set<String> ends = new HashSet<>();
        own.forEach(task -> surplus.merge(task.begins(), 1, Integer::sum));
        for (Task task : all) {
            surplus.merge(task.ends(), -1, Integer::sum);
            ends.add(task.ends());
        }
        List<Integer> drives = new ArrayList<>();
        surplus.forEach((location, count) -> {
            int nearest = count <= 0 ? 0 : site.pace().emptyMinutes(metresFromNearest(site, location, ends));
            for (int drive = 0; drive < count; drive++) {
                drives.add(nearest);
            }
        });
        return drives.stream()
                .sorted(Comparator.reverseOrder())
                .skip(transporters)
                .mapToLong(Integer::longValue)
                .sum();
    }

    private static int metresFromNearest(Site site, String location, Set<String> ends) {
        return ends.stream()
                .filter(end -> !end.equals(location))
                .mapToInt(end -> site.distances().metres(end, location))
                .min()
                .orElse(0);
    }

    /** When the day would end with a transporter for every task. */
    static long longestSequence(List<Task> tasks) {
        long[] starts = new long[tasks.size()];
        long end = 0;
        for (int task = 0; task < starts.length; task++) {
            for (Task.Wait wait : tasks.get(task).waits()) {
                starts[task] = Math.max(starts[task], starts[wait.earlier()] + wait.lag());
            }
            end = Math.max(end, starts[task] + tasks.get(task).minutes());
        }
        return end;
    }
}
