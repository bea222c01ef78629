package blockyard.service.studies;

import blockyard.record.saved.Status;
import blockyard.record.saved.StoredScenario;
import blockyard.record.saved.StoredStudy;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.Job;
import blockyard.service.Jobs;
import blockyard.service.NotFound;
import blockyard.service.Scenarios;
import blockyard.store.StudyStore;
import blockyard.store.Tokens;
import blockyard.study.Finding;
import blockyard.study.Study;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Starting, watching and stopping studies. */
public final class Studies {
    /** Studies run one at a time, so none may ask for more planning time than this. The command has no such limit. */
    private static final Duration LONGEST = Duration.ofMinutes(30);

    /** A study leaves the other cores to the yard's daily work. */
    private static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

    private static final int LISTED = 30;
    private static final Message INTERRUPTED = Message.of("study.interrupted");

    private final StudyStore store;
    private final Scenarios scenarios;
    private final Jobs jobs;

    /** Marks the studies that the last stop of the server cut short. */
    public Studies(StudyStore store, Scenarios scenarios, Jobs jobs) {
        this.scenarios = scenarios;
        this.store = store;
        this.jobs = jobs;
        store.failUnfinished(INTERRUPTED);
    }

    /** An unguessable key by which a browser lists and stops the studies that it began. */
    public static String freshBrowserKey() {
        return Tokens.fresh();
    }

    /** Queues one of the paper's studies. */
    public StoredStudy start(Study.Design design, String browser) {
        Study study = affordable(new Study(design, null));
        return submit(store.queue(request(design), browser), null, study);
    }

    /** Queues a what-if question. An earlier answer to it is dropped, and any work on that is stopped. */
    public void ask(Study.Design design, StoredScenario about, String yard) {
        Study study = affordable(new Study(design, about.scenario(), yard));
        scenarios.locked(about.id(), () -> {
            answer(about, design.kind()).ifPresent(this::stop);
            return submit(store.queue(request(design), about), about.id(), study);
        });
    }

    /** What it has found so far is kept. */
    public void stop(StoredStudy study) {
        store.advance(study.id(), Status.CANCELLED);
        job(study).ifPresent(Job::stop);
    }

    public StoredStudy get(String token) {
        return store.find(token).orElseThrow(() -> new NotFound("study.noSuchStudy"));
    }

    public Optional<StoredStudy> answer(StoredScenario about, Study.Kind kind) {
        return store.find(about.id(), kind.name());
    }

    /** Newest first. */
    public List<StoredStudy> begunBy(String browser) {
        return store.begunBy(browser, LISTED);
    }

    public List<Finding> findings(StoredStudy study) {
        return store.findings(study.id()).stream().map(FindingJson::read).toList();
    }

    /** How far a running study has come. */
    public int percent(StoredStudy study) {
        return job(study).map(Job::percent).orElse(0);
    }

    private Optional<Job> job(StoredStudy study) {
        return jobs.find(jobName(study));
    }

    private StoredStudy submit(StoredStudy stored, @Nullable Long scenarioId, Study study) {
        jobs.submit(
                Jobs.Queue.STUDY,
                jobName(stored),
                scenarioId,
                job -> work(stored.id(), study, job),
                reason -> store.fail(stored.id(), reason));
        return stored;
    }

    private void work(long id, Study study, Job job) {
        if (!store.advance(id, Status.RUNNING)) {
            return;
        }
        try {
            study.run(THREADS, job, finding -> {
                if (!store.add(id, FindingJson.write(finding))) {
                    job.stop();
                }
            });
            store.advance(id, Status.DONE);
        } catch (CancellationException stopped) {
            // A user's Stop has marked it already, so this mark stays only if the server is shutting down.
            store.fail(id, INTERRUPTED);
        }
    }

    private static Study affordable(Study study) {
        Study.Design design = study.design();
        double seconds = study.trials() * design.seconds();
        boolean untimed = design.planner().equals(Planners.BASELINE) && design.kind() != Study.Kind.COMPARATOR;
        Refusal.unless(
                untimed || seconds <= LONGEST.toSeconds(),
                "study.refused.long",
                (long) Math.ceil(seconds / 60),
                LONGEST.toMinutes());
        return study;
    }

    private static StoredStudy.Request request(Study.Design design) {
        return new StoredStudy.Request(
                design.kind().name(), design.planner(), design.replications(), design.seed(), design.seconds());
    }

    private static String jobName(StoredStudy study) {
        return "study " + study.id();
    }
}
