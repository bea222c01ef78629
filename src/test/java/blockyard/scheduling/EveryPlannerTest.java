package blockyard.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.RandomSites;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** What holds for each planner on offer, those yet to be added included. */
class EveryPlannerTest {
    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(3, 5);
    }

    @Property(seed = "2009", tries = 40)
    void itsPlanIsLegalAndHonestlyScored(@ForAll("scenarios") Scenario scenario) {
        for (String name : Planners.names()) {
            Plan plan = Planners.named(name).plan(scenario, PlanRequest.within(Budget.ofSteps(20_000)));
            assertThat(plan.planner()).isEqualTo(name);
            assertThat(plan.score()).isEqualTo(Referee.score(scenario, plan.moves()));
            assertThat(plan.score().waiting()).isGreaterThanOrEqualTo(scenario.leastWaiting());
        }
    }

    @Property(seed = "2009", tries = 60)
    void onAnySiteItsPlanIsLegalOrItSaysWhichRestrictionCannotBeMet(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario drawn = RandomSites.draw(random, 3, 5);
        Scenario site = random.nextInt(3) == 0 ? RandomSites.withTurns(drawn, random) : drawn;
        Scenario scenario = random.nextBoolean() ? RandomScenarios.restrict(site, random) : site;

        for (String name : Planners.names()) {
            Plan plan;
            try {
                plan = Planners.named(name).plan(scenario, PlanRequest.within(Budget.ofSteps(20_000)));
            } catch (Refusal refusal) {
                assertThat(refusal.reason().key()).as(name).startsWith("fitting.");
                Statistics.collect(false);
                continue;
            }
            assertThat(plan.planner()).isEqualTo(name);
            assertThat(plan.score()).isEqualTo(Referee.score(scenario, plan.moves()));
            assertThat(plan.score().waiting()).isGreaterThanOrEqualTo(scenario.leastWaiting());
            Statistics.collect(true);
        }
        Statistics.coverage(share -> share.check(true).percentage(percent -> percent > 70));
    }
}
