package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.RosterParameters.USUAL;

import blockyard.yard.Block;
import blockyard.yard.DayRoster;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Slot;
import blockyard.yard.Task;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rosters every day of a plan. */
public final class PlanRosters {
    private PlanRosters() {}

    /**
     * Rosters a plan that replaces another, as after a repair. A day keeps its roster if nothing has changed for it, and
     * most of it if its fleet has not. Without a fleet the plan comes back as it is.
     *
     * @param earlier the roster that a period of this scenario has had so far
     */
    public static Plan following(Scenario scenario, Plan plan, IntFunction<Optional<DayRoster>> earlier) {
        Site site = scenario.site();
        if (site.fleet().isEmpty()) {
            return plan;
        }
        Map<String, Block> blocks = scenario.blocksById();
        List<Slot> roster = new ArrayList<>();
        Move.byPeriod(plan.moves()).forEach((period, moves) -> {
            DayRoster day = following(site, scenario.date(period), Task.of(site, blocks, moves), earlier.apply(period));
            roster.addAll(day.slots());
        });
        return Referee.pass(scenario, plan, plan.moves(), roster);
    }

    /** The same for one day. */
    public static DayRoster following(
            Site site, @Nullable LocalDate date, List<Task> tasks, Optional<DayRoster> earlier) {
        DayRoster before =
                earlier.filter(day -> sameFleet(day.site(), site, date)).orElse(null);
        if (before == null) {
            return DayRosters.quick(new DayProblem(site, date, tasks));
        }
        if (undated(before.tasks()).equals(undated(tasks))) {
            DayRoster kept = new DayRoster(site, date, tasks, before.slots());
            if (kept.fault().isEmpty()) {
                return kept;
            }
        }
        Map<List<Object>, Slot> slots = new HashMap<>();
        for (int task = 0; task < before.tasks().size(); task++) {
            slots.putIfAbsent(purpose(before.tasks().get(task)), before.slots().get(task));
        }
        Map<Integer, Commitment> commitments = new HashMap<>();
        for (int task = 0; task < tasks.size(); task++) {
            Slot slot = slots.remove(purpose(tasks.get(task)));
            if (slot != null) {
                commitments.put(task, new Commitment(slot, Commitment.Kind.PLANNED));
            }
        }
        return DayRosters.redraw(site, date, tasks, commitments, 0);
    }

    /** Each day gets the share of the remaining time that it has of the remaining moves. */
    static Plan draw(Scenario scenario, Plan plan, List<Move> moves, long seed, Deadline deadline) {
        Map<String, Block> blocks = scenario.blocksById();
        List<Slot> roster = new ArrayList<>();
        Move.byPeriod(moves).forEach((period, day) -> {
            Deadline own = deadline.share((double) day.size() / (moves.size() - roster.size()));
            DayProblem problem =
                    new DayProblem(scenario.site(), scenario.date(period), Task.of(scenario.site(), blocks, day));
            roster.addAll(
                    DayRosters.draw(problem, USUAL.steps(), seed, own::used).slots());
        });
        return Referee.pass(scenario, plan, moves, roster);
    }

    private static boolean sameFleet(Site one, Site other, @Nullable LocalDate date) {
        return one.fleet().shift().equals(other.fleet().shift())
                && one.pace().equals(other.pace())
                && one.distances().equals(other.distances())
                && inService(one, date).equals(inService(other, date));
    }

    private static List<Map.Entry<String, Double>> inService(Site site, @Nullable LocalDate date) {
        return site.fleet().inService(date).stream()
                .map(each -> Map.entry(each.name(), each.capacity()))
                .toList();
    }

    /** A replan counts periods from today, so the same move may have had another. */
    private static List<Move> undated(List<Task> tasks) {
        return tasks.stream().map(task -> task.move().inPeriod(0)).toList();
    }

    /** A block that goes to another lot than before is still the same job to its driver. */
    private static List<Object> purpose(Task task) {
        return List.of(task.move().block(), task.move().kind());
    }
}
