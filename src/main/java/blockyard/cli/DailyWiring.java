package blockyard.cli;

import blockyard.planning.YardRecord;
import blockyard.store.Database;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.store.StoredScenario;
import blockyard.web.Resource;
import blockyard.yard.Scenario;
import java.util.List;

final class DailyWiring {
    private DailyWiring() {}

    static YardRecord record(Database database, ScenarioStore scenarios, RunStore runs) {
        return new YardRecord() {
            @Override
            public boolean underWay(long scenarioId) {
                return false;
            }

            @Override
            public void follow(StoredScenario before, Scenario after, String author) {}
        };
    }

    static List<Resource> resources(Core core) {
        return List.of();
    }
}
