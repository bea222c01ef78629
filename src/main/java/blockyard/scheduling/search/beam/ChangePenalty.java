package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.BeamParameters.TUNING;

import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What it costs, in lifts, to put a block in another lane than the previous plan did, which staff already know. */
final class ChangePenalty {
    private final YardProblem problem;
    private final float fullCost;
    /** By departure, since the beam knows no more of a block: the previous lanes of those set down in this stage. */
    private final @Nullable BitSet[] previousLanes;

    private float costNow;

    ChangePenalty(YardProblem problem, double fullCost) {
        this.problem = problem;
        this.fullCost = (float) fullCost;
        previousLanes = new BitSet[problem.schedule().lastStage() + 1];
    }

    void begin(int stage, int[] arrivals) {
        costNow = costIn(stage);
        Arrays.fill(previousLanes, null);
        Arrays.stream(arrivals).forEach(this::addPreviousLanes);
        Arrays.stream(problem.previousPlan().relocatedIn(stage)).forEach(this::addPreviousLanes);
    }

    private float costIn(int stage) {
        if (problem.datesHold()) {
            return problem.previousPlan().leadsToNewLift(stage) ? TUNING.changeShareBeforeLift() * fullCost : fullCost;
        }
        return problem.changeCost().in(problem.schedule().period(stage));
    }

    private void addPreviousLanes(int block) {
        int depart = problem.schedule().depart(block);
        for (int cell : problem.previousPlan().cells(block)) {
            int lane = problem.lanes().laneOf(cell);
            if (lane != NONE) {
                previousLanes[depart] = Objects.requireNonNullElseGet(previousLanes[depart], BitSet::new);
                previousLanes[depart].set(lane);
            }
        }
    }

    float cost(int depart, int lane) {
        BitSet lanes = previousLanes[depart];
        return lanes == null || lanes.get(lane) ? 0 : costNow;
    }
}
