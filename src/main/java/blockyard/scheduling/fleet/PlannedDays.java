package blockyard.scheduling.fleet;

import blockyard.yard.Block;
import blockyard.yard.DayRoster;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Task;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan's roster, day by day. */
public final class PlannedDays {
    private final Scenario scenario;
    private final Plan plan;
    private final Map<String, Block> blocks;

    public PlannedDays(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        this.blocks = scenario.blocksById();
    }

    /** Empty on a day without moves, and in a plan without a roster. */
    public Optional<DayRoster> on(int period) {
        int first = firstMoveFrom(period);
        int end = firstMoveFrom(period + 1);
        if (first == end || plan.roster().isEmpty()) {
            return Optional.empty();
        }
        List<Task> tasks = Task.of(scenario.site(), blocks, plan.moves().subList(first, end));
        return Optional.of(new DayRoster(
                scenario.site(), scenario.date(period), tasks, plan.roster().subList(first, end)));
    }

    /** The day that is a given period in another scenario. A replan, for one, begins on a later date than the whole. */
    public Optional<DayRoster> on(Scenario other, int period) {
        LocalDate start = scenario.start();
        LocalDate date = other.date(period);
        return on(start == null || date == null ? period : (int) ChronoUnit.DAYS.between(start, date) + 1);
    }

    private int firstMoveFrom(int period) {
        List<Move> moves = plan.moves();
        int low = 0;
        int high = moves.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (moves.get(middle).period() < period) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
