package blockyard.study;

import blockyard.scheduling.Planner;
import blockyard.scheduling.StraightRuns;
import blockyard.study.Setting.Topic;
import blockyard.yard.Block;
import blockyard.yard.Misfit;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The paper's questions, put to a yard's own schedule. */
final class WhatIfCases {
    /** The work of planning a schedule dozens of times grows with its blocks and the days they stay. */
    private static final long MOST_BLOCK_DAYS = 1_000_000;

    private WhatIfCases() {}

    /**
     * Today's yard, then with another side open, in other shapes, and in other sizes. The other yards of the site stay as
     * they are. A yard that would leave some block without any place is not tried.
     */
    static List<Case> yards(Scenario scenario, String name, Planner planner) {
        requireFeasible(scenario);
        Yard today = chosen(scenario.site(), name);
        Scenario emptied = ScheduleChanges.emptying(scenario.withoutPinsOrClosures(), today);
        Scenario fair = ScheduleChanges.without(
                emptied, Misfit.in(emptied).stream().map(Misfit::block).toList());
        int elsewhere = scenario.site().capacity() - today.capacity();
        int peak = Math.max(0, Arrays.stream(CellLoad.of(fair)).max().orElse(0) - elsewhere);
        List<Case> cases = new ArrayList<>();
        BiConsumer<Topic, Yard> tryYard = (topic, yard) -> {
            Scenario changed = fair.withYard(yard);
            if (Misfit.in(changed).isEmpty()) {
                cases.add(new Case(
                        Setting.of(topic, yard, 0, 0).in(scenario, yard.name()),
                        planner.name(),
                        request -> Tally.whole(changed, planner.plan(changed, request))
                                .withRoom()
                                .figures()));
            }
        };
        tryYard.accept(Topic.TODAY, today);
        OtherYards.moreSides(today).forEach(yard -> tryYard.accept(Topic.SIDE, yard));
        OtherYards.shapes(today).forEach(yard -> tryYard.accept(Topic.SHAPE, yard));
        OtherYards.sizes(today, peak).forEach(yard -> tryYard.accept(Topic.SIZE, yard));
        return cases;
    }

    /** The site as it is, and without one of its yards. Blocks that would fit nowhere else are left out of both. */
    static List<Case> without(Scenario scenario, String name, Planner planner) {
        Refusal.unless(scenario.site().severalYards(), "study.refused.oneYard");
        requireFeasible(scenario);
        Yard yard = chosen(scenario.site(), name);
        RemovalComparison removal = RemovalComparison.of(scenario, yard);
        List<String> unfit = removal.unfit().stream().map(Block::id).toList();
        return List.of(
                new Case(
                        Setting.of(Topic.TODAY, yard, 0, 0).in(scenario, yard.name()),
                        planner.name(),
                        request -> Tally.whole(removal.before(), planner.plan(removal.before(), request))
                                .withRoom()
                                .figures()),
                new Case(
                        Setting.of(Topic.WITHOUT, yard, 0, 0).leavingOut(yard.name(), unfit),
                        planner.name(),
                        request -> Tally.whole(removal.after(), planner.plan(removal.after(), request))
                                .withRoom()
                                .withFurtherLifts(removal.cleared())
                                .with(Measure.CLEARED, removal.cleared())
                                .with(Measure.UNPINNED, removal.unpinned())
                                .with(Measure.UNFIT, unfit.size())
                                .figures()));
    }

    /** With turns in no yard, and in all. Blocks that could not be planned without turns are left out of both. */
    static List<Case> turning(Scenario scenario, Planner planner) {
        requireFeasible(scenario);
        Scenario straight = StraightRuns.of(scenario.withoutPinsOrClosures());
        int unfit = scenario.blocks().size() - straight.blocks().size();
        return Stream.of(Topic.STRAIGHT, Topic.TURNING)
                .map(topic -> {
                    Scenario tried = straight.withSite(straight.site().withTurns(topic == Topic.TURNING));
                    return new Case(
                            Setting.ofWholeSite(topic, scenario, 0),
                            planner.name(),
                            request -> Tally.whole(tried, planner.plan(tried, request))
                                    .withRoom()
                                    .withTravel()
                                    .with(Measure.UNFIT, unfit)
                                    .figures());
                })
                .toList();
    }

    static List<Case> slips(Scenario scenario, Planner planner) {
        requireFeasible(scenario);
        // A pin holds for the dates it was set for. Once they slip, two pins may claim one cell.
        Scenario unpinned = scenario.withoutPinsOrClosures();
        return PaperCases.SHARES_MOVED.stream()
                .map(moved ->
                        new Case(Setting.ofWholeSite(Topic.INSTABILITY, scenario, moved), planner.name(), request -> {
                            Slips slips = new Slips(unpinned, moved / 100.0, request.seed());
                            return Tally.whole(slips.actual(), DailyReplanning.within(request, planner, slips))
                                    .withOverflow()
                                    .figures();
                        }))
                .toList();
    }

    private static Yard chosen(Site site, String name) {
        List<String> names = site.yards().stream().map(Yard::name).toList();
        Refusal.unless(!name.isEmpty() || !site.severalYards(), "study.refused.whichYard", names);
        return name.isEmpty() ? site.onlyYard() : site.yard(name);
    }

    private static void requireFeasible(Scenario scenario) {
        long blockDays = Arrays.stream(scenario.load()).asLongStream().sum();
        Refusal.unless(blockDays > 0, "study.refused.empty");
        Refusal.unless(blockDays <= MOST_BLOCK_DAYS, "study.refused.large", blockDays, MOST_BLOCK_DAYS);
        Misfit.requireNone(scenario);
    }
}
