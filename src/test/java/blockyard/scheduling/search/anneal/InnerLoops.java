package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;

import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.study.Recipe;
import blockyard.yard.Move;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of a step of the beam and of the annealer, and of a stage put in order, in a 10×10 yard at 90 %. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class InnerLoops {
    private static final int STEPS = 5_000_000;

    private final YardProblem problem =
            problem(Recipe.usual(Yard.of(10, 10, Side.S), 0.9, 1).scenario());
    private final AnnealingState state = new AnnealingState(problem, beamStep());
    private final Annealer annealer = new Annealer(problem, state, new SplittableRandom(1));
    private final DaySequencer sequencer = new DaySequencer(problem.yard());

    /** A whole run, so it includes making the states and the moves. */
    @Benchmark
    @OperationsPerInvocation(STEPS)
    public List<Move> beamStep() {
        return new BeamSearch(problem, new SplittableRandom(1), 1 << 26, steps(STEPS))
                .run()
                .orElseThrow();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public int annealerStep() {
        annealer.breakTies(steps(STEPS));
        return state.bits().tieBreak();
    }

    @Benchmark
    public int stageInOrder() {
        return sequencer.lifts(state.table().night(49), state.table().night(50));
    }
}
