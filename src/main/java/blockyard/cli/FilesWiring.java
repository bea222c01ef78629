package blockyard.cli;

import blockyard.web.Resource;
import java.util.List;

final class FilesWiring {
    private FilesWiring() {}

    static List<Resource> resources(Core core) {
        return List.of();
    }
}
