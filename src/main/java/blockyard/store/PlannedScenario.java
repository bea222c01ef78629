package blockyard.store;

import blockyard.yard.Plan;
import blockyard.yard.Scenario;

/** A run's plan, with the scenario as it was when the run began. */
public record PlannedScenario(Scenario scenario, Plan plan) {}
