package blockyard.service.slips;

import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipModel;
import blockyard.scheduling.slips.SlipPreset;

/** What a scenario knows of how its dates move. */
public record SlipKnowledge(SlipPreset preset, SlipCounts fromRecord, SlipCounts fromFile, boolean replanOnClose) {
    /** What to expect. */
    public SlipModel model() {
        return fromRecord.plus(fromFile).model(preset);
    }

    /** What to replan for; see {@link SlipCounts#toPlanFor}. */
    public SlipModel toPlanFor() {
        return fromRecord.plus(fromFile).toPlanFor(preset);
    }
}
