package blockyard.web.files;

import blockyard.service.ServerBusy;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets one file be read at a time. Its size in bytes says little about the heap that a zipped workbook takes. */
public final class ReadingTurns {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Semaphore turn = new Semaphore(1, true);

    public void take(Runnable reading) {
        await();
        try {
            reading.run();
        } finally {
            turn.release();
        }
    }

    private void await() {
        try {
            if (turn.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new ServerBusy("import.upload.busy");
    }
}
