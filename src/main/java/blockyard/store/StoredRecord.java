package blockyard.store;

import blockyard.record.Dispatch;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.yard.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The open day of a yard's record.
 *
 * @param scenarioVersion the version of the scenario that the plan fits
 * @param first the period in which the record was opened
 * @param morning where the blocks stood when the day began
 * @param dispatch absent without a fleet
 */
public record StoredRecord(
        int scenarioVersion,
        int first,
        int today,
        Map<String, Place> morning,
        List<YardEvent> events,
        WorkPlan plan,
        @Nullable Dispatch dispatch) {
    public StoredRecord with(Dispatch newDispatch) {
        return new StoredRecord(scenarioVersion, first, today, morning, events, plan, newDispatch);
    }
}
