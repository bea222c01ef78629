package blockyard.scheduling.fleet;

import blockyard.yard.DayRoster;
import blockyard.yard.Site;
import blockyard.yard.Slot;
import blockyard.yard.Task;
import blockyard.yard.Transporter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One day's rostering problem in arrays. Tasks and transporters are numbered as in their lists. */
final class DayProblem {
    static final int NONE = -1;
    /** The location of a transporter that has made no move yet. It drives no metres to its first. */
    static final int ANYWHERE = 0;

    /** Locations beyond these are looked up by name, so that a day of countless shops needs no huge table. */
    private static final int TABULATED = 256;

    final Site site;
    final List<Task> tasks;
    final int transporters;
    final int shift;
    final long now;
    /** The tasks that have not begun, in the plan's order. */
    final int[] open;

    // By task.
    final int[] minutes;
    final int[] begins;
    final int[] ends;
    /** The open tasks that it waits for, and their lags. */
    final int[][] waitsFor;

    final int[][] lags;
    /** The earliest start that the clock and the tasks that have begun allow. */
    final long[] release;

    final boolean[][] eligible;
    final int[] formerTransporter;
    final long[] formerStart;

    // By transporter, after the tasks that have begun.
    final long[] freeFrom;
    final int[] location;

    private final @Nullable LocalDate date;
    private final Map<Integer, Slot> begun = new HashMap<>();
    private final List<String> locations = new ArrayList<>(List.of(""));
    private final int[][] metres;
    private final int[][] emptyMinutes;

    /** A day that has not started. */
    DayProblem(Site site, @Nullable LocalDate date, List<Task> tasks) {
        this(site, date, tasks, Map.of(), 0);
    }

    /** @param commitments by task; a new task has none */
    DayProblem(Site site, @Nullable LocalDate date, List<Task> tasks, Map<Integer, Commitment> commitments, long now) {
        this.site = site;
        this.date = date;
        this.tasks = tasks;
        this.now = now;
        transporters = site.fleet().transporters().size();
        shift = site.fleet().shift().minutes();
        commitments.forEach((task, commitment) -> {
            if (commitment.kind() == Commitment.Kind.BEGUN) {
                begun.put(task, commitment.slot());
            }
        });
        int size = tasks.size();
        open = IntStream.range(0, size).filter(task -> !begun.containsKey(task)).toArray();
        minutes = tasks.stream().mapToInt(Task::minutes).toArray();

        Map<String, Integer> numbers = new HashMap<>(Map.of("", ANYWHERE));
        begins = tasks.stream().mapToInt(task -> number(task.begins(), numbers)).toArray();
        ends = tasks.stream().mapToInt(task -> number(task.ends(), numbers)).toArray();
        metres = new int[Math.min(TABULATED, locations.size())][];
        Arrays.setAll(
                metres,
                from -> IntStream.range(0, metres.length)
                        .map(to -> lookUp(from, to))
                        .toArray());
        emptyMinutes = new int[metres.length][];
        Arrays.setAll(
                emptyMinutes,
                from -> IntStream.of(metres[from])
                        .map(site.pace()::emptyMinutes)
                        .toArray());

        waitsFor = new int[size][];
        lags = new int[size][];
        release = new long[size];
        eligible = new boolean[size][transporters];
        formerTransporter = new int[size];
        formerStart = new long[size];
        for (int task : open) {
            compileWaits(task);
            compileChoice(task, commitments.get(task));
        }
        freeFrom = new long[transporters];
        location = new int[transporters];
        begun.forEach(this::occupy);
    }

    int metres(int from, int to) {
        return from < TABULATED && to < TABULATED ? metres[from][to] : lookUp(from, to);
    }

    int emptyMinutes(int from, int to) {
        return from < TABULATED && to < TABULATED
                ? emptyMinutes[from][to]
                : site.pace().emptyMinutes(lookUp(from, to));
    }

    /**
     * The earliest start of a task for a transporter that is free at a location from some minute on.
     *
     * @param starts those of the tasks that it waits for
     */
    long earliestStart(int task, int transporter, long free, int at, long[] starts) {
        // A transporter cannot have set out before now for a task that it did not know of.
        long setsOut = formerTransporter[task] == transporter ? free : Math.max(free, now);
        long start = Math.max(release[task], setsOut + emptyMinutes(at, begins[task]));
        for (int wait = 0; wait < waitsFor[task].length; wait++) {
            start = Math.max(start, starts[waitsFor[task][wait]] + lags[task][wait]);
        }
        return start;
    }

    /** For each task, the open ones that wait for it. */
    List<List<Integer>> followers() {
        List<List<Integer>> followers = new ArrayList<>();
        tasks.forEach(task -> followers.add(new ArrayList<>()));
        for (int task : open) {
            for (int earlier : waitsFor[task]) {
                followers.get(earlier).add(task);
            }
        }
        return followers;
    }

    DayRoster roster(int[][] rounds, long[] starts) {
        Slot[] slots = new Slot[tasks.size()];
        begun.forEach((task, slot) -> slots[task] = slot);
        for (int transporter = 0; transporter < transporters; transporter++) {
            for (int task : rounds[transporter]) {
                slots[task] =
                        new Slot(site.fleet().transporters().get(transporter).name(), starts[task]);
            }
        }
        return new DayRoster(site, date, tasks, List.of(slots));
    }

    private void compileWaits(int task) {
        List<Task.Wait> pending = new ArrayList<>();
        release[task] = now;
        for (Task.Wait wait : tasks.get(task).waits()) {
            Slot fixed = begun.get(wait.earlier());
            if (fixed == null) {
                pending.add(wait);
            } else {
                release[task] = Math.max(release[task], fixed.start() + wait.lag());
            }
        }
        waitsFor[task] = pending.stream().mapToInt(Task.Wait::earlier).toArray();
        lags[task] = pending.stream().mapToInt(Task.Wait::lag).toArray();
    }

    private void compileChoice(int task, @Nullable Commitment commitment) {
        for (Transporter transporter : site.fleet().eligible(tasks.get(task).tonnes(), date)) {
            eligible[task][transporter(transporter.name())] = true;
        }
        int former = commitment == null ? NONE : transporter(commitment.slot().by());
        formerTransporter[task] = former != NONE && eligible[task][former] ? former : NONE;
        formerStart[task] =
                commitment == null ? Long.MAX_VALUE : commitment.slot().start();
        if (commitment != null && commitment.kind() == Commitment.Kind.HANDED_OVER && formerTransporter[task] != NONE) {
            Arrays.fill(eligible[task], false);
            eligible[task][former] = true;
        }
    }

    private void occupy(int task, Slot slot) {
        int transporter = transporter(slot.by());
        long end = slot.start() + minutes[task];
        if (transporter != NONE && end >= freeFrom[transporter]) {
            freeFrom[transporter] = end;
            location[transporter] = ends[task];
        }
    }

    private int transporter(String name) {
        List<Transporter> fleet = site.fleet().transporters();
        for (int number = 0; number < fleet.size(); number++) {
            if (fleet.get(number).name().equals(name)) {
                return number;
            }
        }
        return NONE;
    }

    private int number(String name, Map<String, Integer> numbers) {
        return numbers.computeIfAbsent(name, any -> {
            locations.add(name);
            return locations.size() - 1;
        });
    }

    private int lookUp(int from, int to) {
        return site.distances().metres(locations.get(from), locations.get(to));
    }
}
