package blockyard.planning;

import blockyard.store.StoredScenario;
import blockyard.yard.Scenario;

/** What scenarios and runs must respect once the yard is run from a plan. */
public interface YardRecord {
    /** Whether work has been recorded, so that a new plan must start from the real state. */
    boolean underWay(long scenarioId);

    /** Refuses a change that contradicts what has really happened. */
    void requirePastKept(StoredScenario before, Scenario after);
}
