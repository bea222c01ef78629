package blockyard.yard;

import java.util.List;

/**
 * The part of a move that is no straight run. Each step takes the block one cell towards a side.
 *
 * @param fromSource to where the run out begins; in a relocation inside the yard, all the way to the target
 * @param fromTarget to where the run in ends, so the transporter drives them backwards
 */
public record Steps(List<Side> fromSource, List<Side> fromTarget) {
    public static final Steps NONE = new Steps(List.of(), List.of());

    public Steps {
        fromSource = List.copyOf(fromSource);
        fromTarget = List.copyOf(fromTarget);
    }

    public boolean isEmpty() {
        return fromSource.isEmpty() && fromTarget.isEmpty();
    }
}
