package blockyard.record;

import blockyard.scheduling.ToldDays;
import blockyard.scheduling.slips.DelayRisks;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import blockyard.yard.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A new plan from today on, set against the one in force.
 *
 * @param present absent if there is no legal plan at present
 * @param expected absent too if dates are expected to hold
 * @param lastTold the last of the {@link ToldDays}
 * @param differences the blocks whose cells differ, the earliest first
 */
public record Proposal(
        @Nullable Score present,
        Score proposed,
        @Nullable Expected expected,
        List<Difference> differences,
        int lastTold) {
    /** The extra lifts to expect under each plan, to a tenth, from the places that blocks have or get by a period. */
    public record Expected(double present, double proposed, int lastPeriod) {}

    /** The cells that a block is set down in from now on, under each plan. {@code period} is the first that differs. */
    public record Difference(String block, int period, List<Stop> before, List<Stop> after) {}

    /** A block is set down in a place. */
    public record Stop(int period, Place place) {
        public String name(Site site) {
            return PlaceNames.of(site, place);
        }
    }

    public static Proposal of(Logbook logbook, RemainingProblem problem, Plan plan, SlipModel slips) {
        Map<String, List<Stop>> before = stops(logbook.remaining());
        Map<String, List<Stop>> after = stops(problem.orders(plan));
        Map<String, Difference> differences = new LinkedHashMap<>();
        for (Map<String, List<Stop>> side : List.of(before, after)) {
            for (String block : side.keySet()) {
                List<Stop> old = before.getOrDefault(block, List.of());
                List<Stop> fresh = after.getOrDefault(block, List.of());
                if (!old.equals(fresh)) {
                    differences.put(block, new Difference(block, firstDifference(old, fresh), old, fresh));
                }
            }
        }
        return new Proposal(
                logbook.plan().trouble() == null ? logbook.remainingProblem().score(logbook.remaining()) : null,
                problem.score(problem.orders(plan)),
                logbook.plan().trouble() == null && !slips.datesHold() ? expected(logbook, plan, slips) : null,
                differences.values().stream()
                        .sorted(Comparator.comparingInt(Difference::period).thenComparing(Difference::block))
                        .toList(),
                ToldDays.last(logbook.scenario(), logbook.today()));
    }

    /** The differences that the crew has to be told of. */
    public List<Difference> told() {
        return differences.stream().filter(this::isTold).toList();
    }

    public List<Difference> later() {
        return differences.stream().filter(difference -> !isTold(difference)).toList();
    }

    public boolean isTold(Difference difference) {
        return difference.period() <= lastTold;
    }

    private static Expected expected(Logbook logbook, Plan plan, SlipModel slips) {
        RemainingProblem problem = logbook.remainingProblem();
        DelayRisks risks = new DelayRisks(problem.scenario(), slips);
        int lastDay = risks.firstWeeksEnd();
        ToDoubleFunction<Plan> lifts = each -> Math.round(10 * risks.expectedLifts(each.moves(), lastDay)) / 10.0;
        return new Expected(
                lifts.applyAsDouble(problem.asPlan(RemainingProblem.REPAIR, logbook.remaining())),
                lifts.applyAsDouble(plan),
                logbook.today()
                        + Math.max(1, Math.min(lastDay, problem.scenario().horizon()))
                        - 1);
    }

    private static Map<String, List<Stop>> stops(List<Move> moves) {
        Map<String, List<Stop>> stops = new HashMap<>();
        for (Move move : moves) {
            if (move.target() != null) {
                stops.computeIfAbsent(move.block(), block -> new ArrayList<>())
                        .add(new Stop(move.period(), move.target()));
            }
        }
        return stops;
    }

    private static int firstDifference(List<Stop> old, List<Stop> fresh) {
        return Stream.concat(
                        old.stream().filter(stop -> !fresh.contains(stop)),
                        fresh.stream().filter(stop -> !old.contains(stop)))
                .mapToInt(Stop::period)
                .min()
                .orElseGet(() -> (old.isEmpty() ? fresh : old).get(0).period());
    }
}
