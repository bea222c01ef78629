package blockyard.service;

import blockyard.record.saved.StoredScenario;
import blockyard.yard.Scenario;

/** What scenarios and runs must respect once the yard is run from a plan. */
public interface YardRecord {
    /** Whether work has been recorded, so that a new plan must start from the real state. */
    boolean underWay(long scenarioId);

    /** Brings the work orders in line with a change that is about to be saved, or refuses one that alters the past. */
    void follow(StoredScenario before, Scenario after, String author);
}
