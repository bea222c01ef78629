package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.pricing.GapRisk;
import blockyard.scheduling.slips.DepartureOdds;
import blockyard.scheduling.slips.Ships;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What slips add to the lifts of a block in a lane: its greatest chance of outstaying one behind it. A state pays that when it sets
 * the block down, and gets it back if it lifts the block. It is 0 if dates are expected to hold.
 */
final class SlipRisk {

    private final YardProblem problem;
    private final ScheduleIndex schedule;
    private final @Nullable DepartureOdds odds;
    private final int[] ships;

    /** By departure, since the beam knows no more of a block: the ship of the latest arrivals, if they are of one. */
    private final int[] arrivedShips;

    private int stage;

    SlipRisk(YardProblem problem) {
        this.problem = problem;
        schedule = problem.schedule();
        odds = problem.odds();
        ships = Ships.of(IntStream.range(0, odds == null ? 0 : schedule.blocks())
                .mapToObj(schedule::block)
                .toList());

        arrivedShips = new int[schedule.lastStage() + 2];
        Arrays.fill(arrivedShips, Ships.NONE);
    }

    /** The risk as the prices see it, which know no ships. */
    GapRisk byGap() {
        DepartureOdds known = odds;
        if (known == null) {
            return GapRisk.NONE;
        }
        double daysPerStage = (double) schedule.period(schedule.lastStage()) / Math.max(1, schedule.lastStage());
        return (stay, behind) -> known.outstays((int) (stay * daysPerStage), (int) (behind * daysPerStage), false);
    }

    void begin(int newStage, int[] arrivals) {
        stage = newStage;
        if (odds != null) {
            Arrays.stream(arrivals).forEach(block -> arrivedShips[schedule.depart(block)] = ships[block]);
            Arrays.stream(arrivals)
                    .filter(block -> arrivedShips[schedule.depart(block)] != ships[block])
                    .forEach(block -> arrivedShips[schedule.depart(block)] = Ships.NONE);
        }
    }

    /** Of a block that is brought from a lane, or from among the pending ones, to the front of another. */
    float ofSettingDown(BeamState state, int from, int to, int depart) {
        if (odds == null) {
            return 0;
        }
        int ship = from == Decision.PENDING ? arrivedShips[depart] : shipAt(state, from, state.height(from) - 1);
        return of(odds, state, to, state.height(to), depart, ship);
    }

    /** What lifting the front block of a lane adds: its risk goes, and a lift that could wait costs more on a busy day. */
    float ofLifting(BeamState state, int lane) {
        if (odds == null) {
            return 0;
        }
        int position = state.height(lane) - 1;
        float busy = state.deadline(lane) > stage && !schedule.quiet(stage) ? TUNING.busyDayCost() : 0;
        return busy - of(odds, state, lane, position, state.front(lane), shipAt(state, lane, position));
    }

    private float of(DepartureOdds odds, BeamState state, int lane, int position, int depart, int ship) {
        float chance = 0;

        boolean outOfOrder = false;
        for (int behind = 0; behind < position; behind++) {
            int other = state.at(lane, behind);
            if (other != BeamState.GAP) {
                boolean sameShip = ship != Ships.NONE && ship == shipAt(state, lane, behind);
                chance = Math.max(chance, odds.outstays(daysLeft(depart), daysLeft(other), sameShip));

                outOfOrder |= other < depart;
            }
        }

        // The beam counts a lift for a block that is out of order, which a slip may yet save.
        return outOfOrder ? TUNING.savedBySlip() * (chance - 1) : chance;
    }

    private int shipAt(BeamState state, int lane, int position) {
        int standing = schedule.standing(problem.lanes().get(lane).fromBack(position));
        int depart = state.at(lane, position);
        return standing != NONE && schedule.depart(standing) == depart ? ships[standing] : arrivedShips[depart];
    }

    private int daysLeft(int depart) {
        return Math.max(0, schedule.period(depart) - schedule.period(stage));
    }
}
