package blockyard.scheduling.search.site;

import static blockyard.scheduling.search.site.SiteParameters.COOLING;
import static blockyard.scheduling.search.site.SiteParameters.PRICING;
import static blockyard.scheduling.search.site.SiteParameters.ROUNDS;

import blockyard.scheduling.search.control.SearchWorkers;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.yard.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Anneals the itineraries of a site on every core. Blocks that are never in a yard together cannot conflict, so each round
 * cuts time into windows at new places and gives each worker the blocks that lie wholly within its own.
 */
final class SiteAnnealer {
    /** The owner of a block that crosses from one window into another, and so stays as it is for the round. */
    private static final int NOBODY = -1;

    private final SiteProblem problem;
    private final YardPrices prices;
    private final SearchWorkers workers;
    private final SplittableRandom random;
    private final Goal goal;

    /** The arrivals in order. Windows are cut to hold equal shares of them. */
    private final int[] arrivals;

    private final int windows;
    private final Spell[][] itineraries;
    private int rounds;

    SiteAnnealer(
            SiteProblem problem,
            YardPrices prices,
            Spell[][] start,
            Goal goal,
            SearchWorkers workers,
            SplittableRandom random) {
        this.problem = problem;
        this.prices = prices;
        this.workers = workers;
        this.random = random;
        this.goal = goal;
        itineraries = start.clone();
        arrivals = problem.blocks.stream().mapToInt(Block::arrive).sorted().toArray();
        double meanStay = problem.blocks.stream()
                .mapToInt(block -> block.depart() - block.arrive())
                .average()
                .orElse(1);
        windows = (int) Math.max(
                1, Math.min(workers.count(), arrivals[arrivals.length - 1] / (ROUNDS.shortestWindow() * meanStay)));
    }

    Spell[][] itineraries() {
        return itineraries;
    }

    /** Cools down within a budget, or less for a small site. Now and then on the way it hands over the itineraries. */
    void run(StepBudget budget, Consumer<Spell[][]> interim) {
        long began = budget.spent();
        long length = Math.min(budget.left(), ROUNDS.longestRun() * problem.blocks.size());
        long round = Math.max(1, Math.min(length / ROUNDS.fewest(), ROUNDS.longest() * problem.blocks.size()));
        long offered = began;
        while (budget.spent() - began < length && !budget.exhausted()) {
            runRound(round, (double) (budget.spent() - began) / length);
            if (budget.spent() - offered > ROUNDS.betweenOffers() * problem.blocks.size() && budget.left() > round) {
                interim.accept(itineraries);
                offered = budget.spent();
            }
        }
    }

    /** Runs one round of so many steps for each worker, at a point of the cooling from 0 to 1. */
    private void runRound(long steps, double progress) {
        boolean whole = rounds++ % ROUNDS.perWholeRound() == 0;
        int count = whole ? 1 : windows;
        int[] owners = owners(count);
        List<SplittableRandom> randoms =
                Stream.generate(random::split).limit(count).toList();
        AtomicInteger next = new AtomicInteger();
        Spell[][] before = itineraries.clone();
        workers.run(
                whole && windows > 1 ? steps / 2 : steps,
                (budget, unused) -> Optional.of(next.getAndIncrement())
                        .filter(window -> window < count)
                        .map(window -> anneal(before, owners, window, progress, budget, randoms.get(window))),
                result -> result.forEach((block, itinerary) -> itineraries[block] = itinerary));
    }

    /** The last window wraps round to the beginning. */
    private int[] owners(int count) {
        double offset = random.nextDouble();
        int[] cuts = IntStream.range(0, count)
                .map(cut -> arrivals[(int) ((cut + offset) / count * arrivals.length)])
                .toArray();
        return problem.blocks.stream()
                .mapToInt(block -> {
                    int passed = (int) Arrays.stream(cuts)
                            .filter(cut -> cut <= block.arrive())
                            .count();
                    return count == 1 || passed == count || block.depart() <= cuts[passed] ? passed % count : NOBODY;
                })
                .toArray();
    }

    private Map<Integer, Spell[]> anneal(
            Spell[][] before, int[] owners, int window, double progress, StepBudget budget, SplittableRandom own) {
        double hottest = goal.hottest();
        double temperature = problem.scale() * hottest * Math.pow(COOLING.coldest() / hottest, progress);
        Costs costs =
                new Costs(problem, prices, goal.earlier() == null ? PRICING.annealedShare() * (1 - progress) : 0, goal);
        Timetable timetable =
                new Timetable(problem, before, block -> owners[block] == window || owners[block] == NOBODY);
        EjectionChain chain =
                new EjectionChain(problem, prices, timetable, costs, block -> owners[block] == window, own);
        int[] blocks = IntStream.range(0, owners.length)
                .filter(block -> owners[block] == window)
                .toArray();
        int[] drawn = Arrays.stream(blocks).filter(goal.drawn()).toArray();
        int[] troubled = Arrays.stream(drawn)
                .filter(block -> troubled(problem.blocks.get(block), before[block]))
                .toArray();
        while (drawn.length > 0 && !budget.exhausted()) {
            for (int attempt = 0; attempt < ROUNDS.attemptsPerCheck(); attempt++) {
                int[] pool = troubled.length > 0
                                && own.nextDouble()
                                        < Math.min(
                                                COOLING.troubledShare(),
                                                COOLING.troubledFactor() * troubled.length / drawn.length)
                        ? troubled
                        : drawn;
                chain.attempt(pool[own.nextInt(pool.length)], -temperature * Math.log(1 - own.nextDouble()));
            }
            budget.spend(ROUNDS.attemptsPerCheck() * 4L + timetable.takeSteps());
        }
        return Arrays.stream(blocks).boxed().collect(Collectors.toMap(block -> block, timetable::itinerary));
    }

    /** Whether a block waits or is lifted. */
    static boolean troubled(Block block, Spell[] itinerary) {
        return itinerary.length != 1 || itinerary[0].from > block.arrive();
    }
}
