package blockyard.service.files;

import org.jspecify.annotations.Nullable;

/**
 * A file that waits to be imported.
 *
 * @param id unguessable, since it may be all that guards the file
 * @param scenarioId the scenario that it is a new version of; null if it is to start one
 * @param name as on the user's computer; empty for pasted cells
 */
public record Upload(String id, @Nullable Long scenarioId, String name) {
    /** The name without its extension. */
    public String stem() {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
