package blockyard.record.saved;

import blockyard.yard.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as it stands now.
 *
 * @param version counts its saves, from 1
 * @param workingRun the run whose plan the yard follows
 */
public record StoredScenario(
        long id, int version, Scenario scenario, @Nullable Long workingRun) {}
