package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.PENALTIES;
import static blockyard.scheduling.search.site.SiteParameters.PRICING;
import static blockyard.scheduling.search.site.SiteParameters.SLIPS;

import blockyard.scheduling.ChangeCost;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Improves a legal plan of any site for the minutes to expect as dates move. It never adds waiting. */
public final class SlipAnnealing {
    private final PlanRequest request;
    private final PlanVerifier verifier;
    private final Plan start;
    private final StepBudget budget;
    private final SiteProblem problem;
    private final Itineraries itineraries;
    private final Spell[][] first;

    /** The scenario is a {@link PlanningScenario} that it {@link #supports}. */
    public SlipAnnealing(Scenario scenario, PlanRequest request, PlanVerifier verifier, Plan start) {
        this.request = request;
        this.verifier = verifier;
        this.start = start;
        budget = new StepBudget(request.budget(), request.progress());
        problem = new SiteProblem(scenario);
        itineraries = new Itineraries(problem);
        first = itineraries.of(start.moves());
    }

    /** Spells know straight ways alone. */
    public static boolean supports(Scenario scenario) {
        return !scenario.site().turns()
                && scenario.site().yards().stream().allMatch(YardGrid::supports)
                && scenario.blocks().stream().anyMatch(block -> !block.passesThrough());
    }

    /** For a first plan: every day counts alike, and a change costs nothing. */
    public Plan wholePlan() {
        return improve(new Goal(null, period -> 0, risks(0), block -> true, SLIPS.hottest()));
    }

    /** For a replan: the first weeks count most, and later places change only to save lifts or make room. */
    public Plan firstWeeks() {
        SpellRisks risks = risks(SLIPS.discount());
        int lastDay = risks.firstWeeksEnd();
        ChangeCost changeCost = ChangeCost.of(problem.scenario, request.slips());
        double[] changeCosts = IntStream.rangeClosed(0, problem.horizon)
                .mapToDouble(period -> period <= lastDay
                        ? changeCost.in(period) * problem.liftCost
                        : PENALTIES.change() * problem.scale())
                .toArray();
        return improve(new Goal(
                first,
                period -> changeCosts[period],
                risks,
                block -> problem.blocks.get(block).arrive() <= lastDay
                        || SiteAnnealer.troubled(problem.blocks.get(block), first[block]),
                SLIPS.hottest()));
    }

    /**
     * For an adjustment. Only the blocks whose days or places differ from the request's earlier moves are reconsidered, with
     * those that they displace. A place that is new already can change again at no cost.
     */
    public Plan changedBlocks() {
        Map<String, List<Move>> earlier = request.earlier().stream().collect(Collectors.groupingBy(Move::block));
        Spell[][] kept = new Spell[first.length][];
        Arrays.setAll(
                kept,
                block -> Arrays.stream(first[block])
                        .filter(spell -> isIn(
                                spell,
                                earlier.getOrDefault(problem.blocks.get(block).id(), List.of())))
                        .toArray(Spell[]::new));
        Goal calm = Goal.fewChanges(problem, kept);
        return improve(new Goal(
                kept,
                calm.changeCost(),
                risks(0),
                block -> kept[block].length < first[block].length || !leavesAsBefore(block, earlier),
                calm.hottest()));
    }

    private static boolean isIn(Spell spell, List<Move> moves) {
        return spell.from == 0
                || moves.stream()
                        .anyMatch(move ->
                                move.period() == spell.from && spell.place().equals(move.target()));
    }

    private boolean leavesAsBefore(int number, Map<String, List<Move>> earlier) {
        Block block = problem.blocks.get(number);
        return earlier.getOrDefault(block.id(), List.of()).stream()
                .anyMatch(move -> move.kind() == Move.Kind.RETRIEVE && move.period() == block.depart());
    }

    private SpellRisks risks(double discount) {
        return new SpellRisks(problem, request.slips(), discount);
    }

    private Plan improve(Goal goal) {
        YardPrices prices = new YardPrices(problem, PRICING.rounds());
        // The result has still to be routed and to pass the referee.
        budget.reserve(Math.min(budget.spent(), budget.left() / 5));
        SiteAnnealer annealer = new SiteAnnealer(
                problem,
                prices,
                first,
                goal,
                new SearchWorkers(request, budget, 1),
                new SplittableRandom(request.seed()));
        annealer.run(budget, any -> {});
        Costs costs = new Costs(problem, prices, 0, goal);
        return verifier.fit(itineraries.moves(annealer.itineraries()))
                .filter(plan -> plan.score().waiting() < start.score().waiting()
                        || (plan.score().waiting() == start.score().waiting()
                                && total(costs, itineraries.of(plan.moves())) < total(costs, first)))
                .orElse(start);
    }

    private double total(Costs costs, Spell[][] plan) {
        Timetable timetable = new Timetable(problem, plan, any -> true);
        double total = 0;
        for (int block = 0; block < plan.length; block++) {
            timetable.takeUp(block);
            total += costs.of(block, plan[block]) + costs.riskSaved(block, timetable);
        }
        return total;
    }
}
