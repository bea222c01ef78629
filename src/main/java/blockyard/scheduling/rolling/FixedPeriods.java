package blockyard.scheduling.rolling;

import blockyard.yard.Move;
import blockyard.yard.Window;
import java.util.List;

/**
 * The first periods of a plan, as far as the rolling horizon has fixed them.
 *
 * @param objective what the model charges for those periods. The moves may displace fewer blocks, since one parked
 *     block can clear the way for several moves.
 */
record FixedPeriods(int periods, List<Move> moves, List<Window> windows, long objective) {
    static final FixedPeriods NONE = new FixedPeriods(0, List.of(), List.of(), 0);
}
