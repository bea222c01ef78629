package blockyard.study;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.Remainder;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.rolling.RollingPlanner;
import blockyard.study.Setting.Topic;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Window;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cases of the paper's three experiments. */
final class PaperCases {
    static final List<Integer> LOADS = List.of(70, 80, 90);
    static final List<Integer> SHARES_MOVED = List.of(0, 10, 20, 30);

    /** A schedule starts in an empty yard, so its first half is not counted. */
    private static final int FIRST_COUNTED = 51;

    private static final int END_REACH = 2;
    private static final Planner HEURISTIC = new PaperPlanner();

    private PaperCases() {}

    /** The paper's 54 cases, and those with four sides once more without its limits on direction. */
    static List<Case> layout(Planner planner) {
        List<Yard> yards = new ArrayList<>();
        for (int columns = 5; columns <= 25; columns += 5) {
            yards.addAll(openings(5, columns));
        }
        yards.addAll(openings(10, 10));
        List<Case> cases = new ArrayList<>();
        for (Yard yard : yards) {
            for (int load : LOADS) {
                cases.add(new Case(Setting.of(Topic.LAYOUT, yard, load, 0), planner.name(), request -> {
                    Scenario scenario = schedule(yard, load, request);
                    return secondHalf(scenario, planner.plan(scenario, request)).figures();
                }));
            }
        }
        return cases;
    }

    /** Which sides the paper had open here is not known, so this tries one and two. */
    static List<Case> instability(Planner planner) {
        List<Case> cases = new ArrayList<>();
        for (Yard yard : List.of(Yard.of(5, 10, Side.S), Yard.of(5, 10, Side.N, Side.S))) {
            for (int load : LOADS) {
                for (int moved : SHARES_MOVED) {
                    cases.add(new Case(Setting.of(Topic.INSTABILITY, yard, load, moved), planner.name(), request -> {
                        Slips slips = new Slips(schedule(yard, load, request), moved / 100.0, request.seed());
                        return secondHalf(slips.actual(), DailyReplanning.within(request, planner, slips))
                                .withOverflow()
                                .figures();
                    }));
                }
            }
        }
        return cases;
    }

    /** Tables 1 and 2: the model against the heuristic, and against the given planner if that is a third one. */
    static List<Case> comparator(Planner planner) {
        List<Case> cases = new ArrayList<>();
        for (Yard yard : openings(5, 10)) {
            LOADS.forEach(load -> cases.addAll(contest(Topic.ROLLING, yard, load, 10, planner)));
        }
        for (Yard yard : openings(5, 10)) {
            cases.addAll(contest(Topic.EXACT, yard, 90, RollingPlanner.USUAL_WINDOW, planner));
        }
        return cases;
    }

    private static List<Case> contest(Topic topic, Yard yard, int load, int periods, Planner guest) {
        Setting setting = Setting.of(topic, yard, load, 0);
        RollingPlanner rolling =
                new RollingPlanner(RollingPlanner.USUAL_WINDOW, RollingPlanner.LONGEST_TIME_PER_WINDOW);
        List<Case> cases = new ArrayList<>();
        cases.add(new Case(
                setting, rolling.name(), request -> roll(rolling, afterRunIn(yard, load, request), periods, request)));
        boolean third = !Set.of(rolling.name(), HEURISTIC.name()).contains(guest.name());
        for (Planner planner : third ? List.of(HEURISTIC, guest) : List.of(HEURISTIC)) {
            cases.add(new Case(setting, planner.name(), request -> {
                Scenario scenario = afterRunIn(yard, load, request);
                return new Tally(scenario, planner.plan(scenario, request), 1, periods)
                        .withMoves()
                        .figures();
            }));
        }
        return cases;
    }

    private static Map<Measure, Double> roll(
            RollingPlanner rolling, Scenario scenario, int periods, PlanRequest request) {
        long started = System.nanoTime();
        RollingPlanner.Modelled modelled = rolling.planUntil(periods, scenario, request);
        double seconds = (System.nanoTime() - started) / 1e9;
        long proven = modelled.plan().windows().stream()
                .filter(window -> window.outcome() == Window.Outcome.OPTIMAL)
                .count();
        return new Tally(scenario, modelled.plan(), 1, periods)
                .withMoves()
                .with(Measure.OBJECTIVE, (double) modelled.objective())
                .with(Measure.WINDOWS, periods - RollingPlanner.USUAL_WINDOW + 1)
                .with(Measure.PROVEN, (double) proven)
                .with(Measure.SECONDS, seconds)
                .figures();
    }

    /** All planners take over the same yard: the one that the heuristic leaves halfway through the schedule. */
    private static Scenario afterRunIn(Yard yard, int load, PlanRequest request) {
        Scenario whole = schedule(yard, load, request);
        YardState state = YardState.atStart(whole);
        HEURISTIC.plan(whole, request).moves().stream()
                .takeWhile(move -> move.period() < FIRST_COUNTED)
                .forEach(state::apply);
        return Remainder.of(whole, FIRST_COUNTED, state.places()).scenario();
    }

    /**
     * One, two and four open sides. The paper's drawing of the directions it allowed with four is lost. In ours, north
     * and south each serve their half of the yard, and west and east the two columns at their end.
     */
    private static List<Yard> openings(int rows, int columns) {
        int half = (rows + 1) / 2;
        Map<Side, Integer> reach = Map.of(Side.N, half, Side.S, half, Side.W, END_REACH, Side.E, END_REACH);
        return List.of(
                Yard.of(rows, columns, Side.S),
                Yard.of(rows, columns, Side.N, Side.S),
                new Yard(rows, columns, reach.keySet(), Set.of(), reach),
                Yard.of(rows, columns, Side.values()));
    }

    private static Scenario schedule(Yard yard, int load, PlanRequest request) {
        return Recipe.usual(yard, load / 100.0, request.seed()).scenario();
    }

    private static Tally secondHalf(Scenario scenario, Plan plan) {
        return new Tally(scenario, plan, FIRST_COUNTED, Recipe.USUAL_PERIODS);
    }
}
