package blockyard.yard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One day's tasks against the clock, and the rules of the fleet.
 *
 * @param slots one for each task
 */
public record DayRoster(Site site, @Nullable LocalDate date, List<Task> tasks, List<Slot> slots) {
    /** Far beyond any day's work, yet safe to add up. */
    private static final long LATEST_START = 1L << 40;

    /** What is wrong with the task at an index among the day's tasks. */
    public record Fault(int task, Message reason) {}

    /**
     * A task in its transporter's round.
     *
     * @param emptyMetres driven to it from the task before; none to the first
     */
    public record Leg(int task, long start, long end, int emptyMetres, int emptyMinutes) {}

    public DayRoster {
        tasks = List.copyOf(tasks);
        slots = List.copyOf(slots);
    }

    /** What each transporter does, in order of time. Every one of the fleet is listed, in the fleet's order. */
    public Map<String, List<Leg>> rounds() {
        Map<String, List<Integer>> assigned = new LinkedHashMap<>();
        site.fleet().transporters().forEach(transporter -> assigned.put(transporter.name(), new ArrayList<>()));
        for (int task = 0; task < tasks.size(); task++) {
            assigned.computeIfAbsent(slots.get(task).by(), any -> new ArrayList<>())
                    .add(task);
        }
        Map<String, List<Leg>> rounds = new LinkedHashMap<>();
        assigned.forEach((name, own) -> rounds.put(name, legs(own)));
        return rounds;
    }

    public Score.FleetCost cost() {
        long overtime = 0;
        long emptyMetres = 0;
        for (List<Leg> round : rounds().values()) {
            overtime += round.isEmpty()
                    ? 0
                    : site.fleet().shift().overtime(round.get(round.size() - 1).end());
            emptyMetres += round.stream().mapToLong(Leg::emptyMetres).sum();
        }
        return new Score.FleetCost(overtime, emptyMetres);
    }

    /** The first rule that is broken. */
    public Optional<Fault> fault() {
        for (int task = 0; task < tasks.size(); task++) {
            Message reason = fault(tasks.get(task), slots.get(task));
            if (reason != null) {
                return Optional.of(new Fault(task, reason));
            }
        }
        for (Map.Entry<String, List<Leg>> round : rounds().entrySet()) {
            long free = 0;
            for (Leg leg : round.getValue()) {
                long there = free + leg.emptyMinutes();
                if (leg.start() < there) {
                    return Optional.of(
                            new Fault(leg.task(), Message.of("fleet.illegal.notThereYet", round.getKey(), there)));
                }
                free = leg.end();
            }
        }
        return Optional.empty();
    }

    private @Nullable Message fault(Task task, Slot slot) {
        Transporter by = site.fleet().find(slot.by()).orElse(null);
        if (by == null) {
            return Message.of("fleet.illegal.unknownTransporter", slot.by());
        }
        if (!by.carries(task.tonnes())) {
            return Message.of("fleet.illegal.tooHeavy", by.name(), by.capacity());
        }
        if (!by.inService(date) && !site.fleet().eligible(task.tonnes(), date).contains(by)) {
            return Message.of("fleet.illegal.outOfService", by.name());
        }
        if (slot.start() < 0 || slot.start() > LATEST_START) {
            return Message.of("fleet.illegal.start");
        }
        for (Task.Wait wait : task.waits()) {
            long earliest = slots.get(wait.earlier()).start() + wait.lag();
            if (slot.start() < earliest) {
                return Message.of(
                        "fleet.illegal.tooEarly",
                        tasks.get(wait.earlier()).move().block(),
                        earliest);
            }
        }
        return null;
    }

    private List<Leg> legs(List<Integer> own) {
        own.sort(Comparator.comparingLong(task -> slots.get(task).start()));
        List<Leg> legs = new ArrayList<>();
        String at = null;
        for (int index : own) {
            Task task = tasks.get(index);
            long start = slots.get(index).start();
            int metres = site.distances().metres(at, task.begins());
            legs.add(new Leg(
                    index, start, start + task.minutes(), metres, site.pace().emptyMinutes(metres)));
            at = task.ends();
        }
        return legs;
    }
}
