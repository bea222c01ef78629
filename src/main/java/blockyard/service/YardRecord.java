package blockyard.service;

import blockyard.yard.Scenario;

/** What scenarios and runs must respect once the yard is run from a plan. */
public interface YardRecord {
    /** Whether work has been recorded, so that a new plan must start from the real state. */
    boolean underWay(long scenarioId);

    /** Brings the work orders in line with the scenario's next version, or refuses one that alters the past. */
    void follow(ScenarioChange change, Scenario after);
}
