package blockyard.cli;

import blockyard.web.Resource;
import java.util.List;

final class StudyWiring {
    private StudyWiring() {}

    static List<Resource> resources(Core core) {
        return List.of();
    }
}
