package blockyard.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.PlanJson;
import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Cell;
import blockyard.yard.Fleets;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Slot;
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
        for (int round = 0; round < 45; round++) {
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

    private static List<Move> damage(Scenario scenario, List<Move> whole, Random random) {
        List<Move> moves = new ArrayList<>(whole);
        int index = random.nextInt(moves.size());
        Move move = moves.get(index);
        Cell cell = new Cell(
                1 + random.nextInt(scenario.yard().rows()),
                1 + random.nextInt(scenario.yard().columns()));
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
            default -> {
                Cell from = move.to() == null ? move.from() : move.to();
                moves.addAll(
                        move.to() == null ? index : index + 1,
                        List.of(
                                Move.slide(move.period(), move.block(), from, cell),
                                Move.relocate(
                                        move.period(),
                                        move.block(),
                                        cell,
                                        side,
                                        move.to() == null ? move.exit() : side,
                                        from)));
            }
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
