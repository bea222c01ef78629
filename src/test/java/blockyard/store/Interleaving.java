package blockyard.store;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;

/**
 * Forces one order on two threads. The first action is paused after a given SQL statement, and resumes when the second
 * has ended or is blocked on a lock that the first holds. No clock is involved.
 */
public final class Interleaving {
    private final Jdbi jdbi;
    private final Thread firstThread = Thread.currentThread();
    private int statementsLeft;
    private boolean secondWaited;

    public Interleaving(Database database, int pauseAfterStatement) {
        this.jdbi = database.read(Handle::getJdbi);
        this.statementsLeft = pauseAfterStatement;
    }

    /** Runs both actions to their end. If the first has too few statements, the second follows it. */
    public void run(Runnable first, Runnable second) {
        CompletableFuture<Void> start = new CompletableFuture<>();
        CompletableFuture<Void> end = start.thenRun(second);
        Thread secondThread = new Thread(() -> start.complete(null));
        jdbi.setSqlLogger(new SqlLogger() {
            @Override
            public void logAfterExecution(StatementContext statement) {
                if (Thread.currentThread().equals(firstThread) && --statementsLeft == 0) {
                    secondThread.start();
                    awaitEndOrBlock(secondThread);
                }
            }
        });
        try {
            first.run();
        } finally {
            jdbi.setSqlLogger(SqlLogger.NOP_SQL_LOGGER);
        }
        if (!paused()) {
            secondThread.start();
        }
        end.join();
    }

    /** Whether the first action reached the statement. */
    public boolean paused() {
        return statementsLeft <= 0;
    }

    public boolean secondWaited() {
        return secondWaited;
    }

    private void awaitEndOrBlock(Thread second) {
        while (second.isAlive() && !secondWaited) {
            LockSupport.parkNanos(100_000);
            ThreadInfo state = ManagementFactory.getThreadMXBean().getThreadInfo(second.getId());
            secondWaited = state != null && state.getLockOwnerId() == firstThread.getId();
        }
    }
}
