package blockyard.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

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
}
