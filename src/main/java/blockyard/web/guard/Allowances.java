package blockyard.web.guard;

import blockyard.web.Rejection;
import blockyard.web.Visit;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.time.Duration;

/** How often each client address may do something in a minute. */
final class Allowances {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int ADDRESSES = 20_000;

    private final int perMinute;
    private final LoadingCache<String, Bucket> buckets;

    Allowances(int perMinute) {
        this.perMinute = perMinute;
        this.buckets = Caffeine.newBuilder()
                .maximumSize(ADDRESSES)
                .expireAfterAccess(MINUTE)
                .build(address -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, MINUTE))
                        .build());
    }

    /** If none is left, refuses with the message of this key, which is given the allowance and the seconds to wait. */
    void spend(Visit visit, String key) {
        ConsumptionProbe probe = buckets.get(visit.http().ip()).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
            visit.http().header(Header.RETRY_AFTER, Long.toString(seconds));
            throw new Rejection(HttpStatus.TOO_MANY_REQUESTS, key, perMinute, seconds);
        }
    }

    void refund(Visit visit) {
        buckets.get(visit.http().ip()).addTokens(1);
    }
}
