package blockyard.benchmark;

import blockyard.web.Client;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** People behind one address who have each opened a plan, and step through its days once a second. */
final class Readers {
    private static final int SECOND = 1_000_000_000;

    record Outcome(Times times, int errors) {}

    private final List<Client> browsers;
    private final String page;
    private final int days;
    private final Random random = new Random(1);

    Readers(String origin, String page, int days, int count) {
        this.browsers = Stream.generate(() -> new Client(origin)).limit(count).toList();
        this.page = page;
        this.days = days;
        browsers.forEach(browser -> browser.get(page));
    }

    static Client.Answer dayView(Client client, String page, int day) {
        return client.get(
                page + (page.contains("?") ? "&" : "?") + "day=" + day,
                "HX-Request",
                "true",
                "HX-Target",
                "day",
                "Accept-Encoding",
                "gzip");
    }

    /** A view is timed from when it was due, so a server that falls behind cannot hide that by slowing its readers. */
    Outcome step(int seconds) {
        Times times = new Times();
        AtomicInteger errors = new AtomicInteger();
        List<CompletableFuture<Void>> reading = new ArrayList<>();
        for (Client browser : browsers) {
            long start = System.nanoTime() + SECOND / 10 + random.nextInt(SECOND);
            int firstDay = random.nextInt(days);
            Runnable reader = () -> {
                for (int step = 0; step < seconds; step++) {
                    long due = start + (long) step * SECOND;
                    while (System.nanoTime() - due < 0) {
                        LockSupport.parkNanos(due - System.nanoTime());
                    }
                    errors.addAndGet(succeeds(browser, 1 + (firstDay + step) % days) ? 0 : 1);
                    times.since(due);
                }
            };
            reading.add(CompletableFuture.runAsync(reader, work -> new Thread(work).start()));
        }
        reading.forEach(CompletableFuture::join);
        return new Outcome(times, errors.get());
    }

    private boolean succeeds(Client browser, int day) {
        try {
            return dayView(browser, page, day).status() == 200;
        } catch (UncheckedIOException unanswered) {
            return false;
        }
    }
}
