package blockyard.scheduling.catalog;

import blockyard.scheduling.Planner;
import blockyard.scheduling.fleet.RosteringPlanner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.rolling.RollingPlanner;
import blockyard.scheduling.search.SearchPlanner;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** The planners on offer. */
public final class Planners {
    /** The planner that is used unless another is asked for. */
    public static final String BEST = "search";

    /** The standard rule that every plan is measured against. */
    public static final String BASELINE = "paper";

    private static final List<Planner> ALL = List.of(new SearchPlanner(), new PaperPlanner(), new RollingPlanner());

    private Planners() {}

    public static List<String> names() {
        return ALL.stream().map(Planner::name).toList();
    }

    /** The score of the standard rule, unless it is stopped first or finds no legal plan. */
    public static Optional<Score> baseline(Scenario scenario, BooleanSupplier stop) {
        try {
            return Optional.of(new PaperPlanner().planUnless(scenario, stop).score());
        } catch (CancellationException | Refusal none) {
            return Optional.empty();
        }
    }

    /** With a fleet, its plans come with a roster. */
    public static Planner named(String name) {
        return ALL.stream()
                .filter(planner -> planner.name().equalsIgnoreCase(name))
                .findFirst()
                .map(RosteringPlanner::new)
                .orElseThrow(() -> new Refusal("planning.unknownPlanner", name, names()));
    }
}
