package blockyard.cli;

import blockyard.planning.YardRecord;
import blockyard.planning.daily.Records;
import blockyard.store.Database;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.web.Resource;
import java.util.List;

final class DailyWiring {
    private DailyWiring() {}

    static YardRecord record(Database database, ScenarioStore scenarios, RunStore runs) {
        return new Records(database, scenarios, runs);
    }

    static List<Resource> resources(Core core) {
        return List.of();
    }
}
