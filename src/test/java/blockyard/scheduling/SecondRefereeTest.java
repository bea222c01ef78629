package blockyard.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Fleets;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Slot;
import blockyard.yard.Steps;
import blockyard.yard.Yard;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Our referee against an independent one, a program that takes a scenario and a plan as {@code check} does. */
@EnabledIfEnvironmentVariable(named = "SECOND_REFEREE", matches = ".+")
class SecondRefereeTest {
    private static final String ILLEGAL = "illegal";

    @TempDir
    Path folder;

    @Test
    void theyAgreeOnEveryPlannersPlansAndOnDamagedOnes() throws Exception {
        Random random = new Random(2009);
        List<String> verdictsOnDamaged = new ArrayList<>();
        for (int round = 0; round < 27; round++) {
            String planner = Planners.names().get(round % Planners.names().size());
            Scenario scenario = RandomScenarios.draw(random, planner.equals("rolling") ? 3 : 6, 6);
            Plan plan = Planners.named(planner).plan(scenario, PlanRequest.within(Budget.ofSteps(20_000)));
            assertThat(theirs(scenario, plan)).isEqualTo(PlanJson.write(plan.score()));
            if (!plan.moves().isEmpty()) {
                Plan damaged = new Plan(planner, damage(scenario, plan.moves(), random), plan.score(), null, List.of());
                verdictsOnDamaged.add(ours(scenario, damaged));
                assertThat(theirs(scenario, damaged)).isEqualTo(ours(scenario, damaged));
            }
        }
        assertThat(verdictsOnDamaged).contains(ILLEGAL).anyMatch(verdict -> !verdict.equals(ILLEGAL));
    }

    @Test
    void theyAgreeOnRostersAndOnDamagedOnes() throws Exception {
        Random random = new Random(15);
        List<String> verdictsOnDamaged = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            Scenario scenario = Fleets.random(
                    round % 4 == 0 ? RandomScenarios.draw(random, 4, 4) : RandomSites.draw(random, 4, 4),
                    random,
                    false);
            Plan plan = Planners.named(Planners.BASELINE).plan(scenario, PlanRequest.within(Budget.ofSteps(1)));
            assertThat(theirs(scenario, plan)).isEqualTo(PlanJson.write(plan.score()));
            for (int trial = 0; trial < 3 && !plan.moves().isEmpty(); trial++) {
                List<Slot> roster = new ArrayList<>(plan.roster());
                int index = random.nextInt(roster.size());
                Slot slot = roster.get(index);
                roster.set(
                        index,
                        trial == 0
                                ? new Slot("T" + random.nextInt(1, 4), slot.start())
                                : new Slot(slot.by(), slot.start() + (trial == 1 ? -1 : 1)));
                Plan damaged = new Plan("", plan.moves(), plan.score(), null, null, List.of(), roster);
                verdictsOnDamaged.add(ours(scenario, damaged));
                assertThat(theirs(scenario, damaged)).isEqualTo(ours(scenario, damaged));
            }
        }
        assertThat(verdictsOnDamaged).contains(ILLEGAL).anyMatch(verdict -> !verdict.equals(ILLEGAL));
    }

    @Test
    void theyAgreeOnSitesWithTurnsPinsAndClosures() throws Exception {
        Random random = new Random(2027);
        List<String> verdictsOnChanged = new ArrayList<>();
        for (int round = 0; round < 24; round++) {
            String planner = Planners.names().get(round % Planners.names().size());
            Scenario drawn = RandomSites.draw(random, planner.equals("rolling") ? 3 : 5, 5);
            Scenario site = round % 2 == 0 ? RandomSites.withTurns(drawn, random) : drawn;
            Scenario scenario = random.nextBoolean() ? RandomScenarios.restrict(site, random) : site;
            Plan plan;
            try {
                plan = Planners.named(planner).plan(scenario, PlanRequest.within(Budget.ofSteps(20_000)));
            } catch (Refusal restrictionsNotMet) {
                continue;
            }
            assertThat(theirs(scenario, plan)).isEqualTo(PlanJson.write(plan.score()));

            Scenario narrower = RandomScenarios.restrict(scenario, random);
            assertThat(theirs(narrower, plan)).isEqualTo(ours(narrower, plan));
            if (!plan.moves().isEmpty()) {
                List<Move> moves = round % 2 == 0 ? bend(plan.moves(), random) : damage(scenario, plan.moves(), random);
                Plan changed = new Plan(planner, moves, plan.score(), null, List.of());
                verdictsOnChanged.add(ours(scenario, changed));
                assertThat(theirs(scenario, changed)).isEqualTo(ours(scenario, changed));
            }
        }
        assertThat(verdictsOnChanged)
                .hasSizeGreaterThan(12)
                .contains(ILLEGAL)
                .anyMatch(verdict -> !verdict.equals(ILLEGAL));
    }

    /** Gives one move other steps. Few cells are taken at either end of a plan, so there they are often legal. */
    private static List<Move> bend(List<Move> whole, Random random) {
        List<Move> moves = new ArrayList<>(whole);
        int index = List.of(0, moves.size() - 1, random.nextInt(moves.size())).get(random.nextInt(3));
        Move move = moves.get(index);
        List<Side> steps = random.ints(1 + random.nextInt(2), 0, 4)
                .mapToObj(List.of(Side.values())::get)
                .toList();
        moves.set(
                index,
                move.withSteps(move.source() == null ? new Steps(List.of(), steps) : new Steps(steps, List.of())));
        return moves;
    }

    private static List<Move> damage(Scenario scenario, List<Move> whole, Random random) {
        List<Move> moves = new ArrayList<>(whole);
        int index = random.nextInt(moves.size());
        Move move = moves.get(index);
        Yard yard = scenario.site()
                .yards()
                .get(random.nextInt(scenario.site().yards().size()));
        Place place = move.target() == null ? move.source() : move.target();
        Place other = new Place(yard.cell(random.nextInt(yard.cellCount())), place.span());
        Side side = List.of(Side.values()).get(random.nextInt(4));
        switch (random.nextInt(4)) {
            case 0 -> moves.remove(index);
            case 1 -> Collections.swap(moves, index, Math.max(0, index - 1));
            case 2 ->
                moves.set(
                        index,
                        new Move(
                                move.period(),
                                move.kind(),
                                move.block(),
                                move.source(),
                                move.exit() == null ? null : side,
                                move.entry() == null ? null : side,
                                move.target()));
            default ->
                moves.addAll(
                        move.target() == null ? index : index + 1,
                        List.of(
                                new Move(move.period(), Move.Kind.RELOCATE, move.block(), place, null, null, other),
                                new Move(
                                        move.period(),
                                        Move.Kind.RELOCATE,
                                        move.block(),
                                        other,
                                        side,
                                        move.target() == null ? move.exit() : side,
                                        place)));
        }
        return moves;
    }

    private static String ours(Scenario scenario, Plan plan) {
        try {
            return PlanJson.write(Referee.score(scenario, plan.moves(), plan.roster()));
        } catch (IllegalPlan fault) {
            return ILLEGAL;
        }
    }

    private String theirs(Scenario scenario, Plan plan) throws IOException, InterruptedException {
        Path scenarioFile = Files.writeString(folder.resolve("scenario.json"), ScenarioJson.write(scenario));
        Path planFile = Files.writeString(folder.resolve("plan.json"), PlanJson.write(plan));
        Process referee = new ProcessBuilder(
                        System.getenv("SECOND_REFEREE"), scenarioFile.toString(), planFile.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(referee.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return referee.waitFor() == 1 && output.startsWith(ILLEGAL) ? ILLEGAL : output.replaceAll("\\s", "");
    }
}
