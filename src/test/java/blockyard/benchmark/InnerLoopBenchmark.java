package blockyard.benchmark;

import blockyard.scheduling.search.anneal.InnerLoops;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link InnerLoops} under JMH, and shows what each step allocates. */
public final class InnerLoopBenchmark {
    private InnerLoopBenchmark() {}

    public static void main(String... arguments) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(InnerLoops.class.getName())
                        .addProfiler(GCProfiler.class)
                        .build())
                .run();
    }
}
