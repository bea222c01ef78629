package blockyard.scheduling.search.control;

import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Side;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanVerifierTest {
    private static final Move STORE = Move.store(1, "x", Side.S, cell("A1"));
    private static final List<Move> LEGAL = List.of(STORE, Move.retrieve(3, "x", cell("A1"), Side.S));
    private static final List<Move> NEVER_LEAVES = List.of(STORE);

    private final FaultLog faults = new FaultLog();
    private final PlanVerifier verifier =
            new PlanVerifier(Drawing.scenario("S", ".", Block.arriving("x", 1, 3)), "search", faults);

    @Test
    void passesLegalMovesUncounted() {
        assertThat(verifier.verify("beam", true, LEGAL).map(Plan::moves)).contains(LEGAL);
        assertCounts(0, 0);
    }

    @Test
    void countsIllegalMovesOfAMethodThatClaimsSupportAsAFault() {
        assertThat(verifier.verify("beam", true, NEVER_LEAVES)).isEmpty();
        assertCounts(1, 0);
    }

    @Test
    void repairsIllegalMovesOfAMethodThatClaimsNone() {
        assertThat(verifier.verify("beam", false, NEVER_LEAVES).map(Plan::moves))
                .contains(LEGAL);
        assertCounts(0, 1);
    }

    @Test
    void repairsNeedlessWaiting() {
        assertThat(verifier.verify("annealer", true, List.of()).map(Plan::moves))
                .contains(LEGAL);
        assertCounts(0, 1);
    }

    @Test
    void fitsAnOutdatedPlanUncounted() {
        assertThat(verifier.fit(NEVER_LEAVES).map(Plan::moves)).contains(LEGAL);
        assertCounts(0, 0);
    }

    private void assertCounts(int faultCount, int repairCount) {
        assertThat(faults.count()).as("faults").isEqualTo(faultCount);
        assertThat(verifier.repairs()).as("repairs").isEqualTo(repairCount);
    }
}
