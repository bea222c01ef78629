package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The JSON documents of one kind that a scenario collects, such as its versions. They never change, and are deleted
 * only with the scenario.
 *
 * <p>They are stored as skip deltas, as in Subversion. Counting from a whole copy, document n is a difference from
 * document {@code n & (n - 1)}, which is n without its lowest set bit. So reading it applies one difference for each
 * set bit: at most 10 among a thousand documents, and at most 20 among a million.
 */
final class DocumentSeries {
    /** In characters. Finding a difference holds several copies in memory, so a longer text is stored whole. */
    private static final int LONGEST_DIFFERENCED = 6_000_000;

    enum Kind {
        SCENARIO,
        WORK_PLAN,
        RUN_SCENARIO,
        RUN_PLAN
    }

    /** A document as it is stored. */
    static final class Packed {
        private final @Nullable Long base;
        private final int ordinal;
        private final byte[] content;

        private Packed(@Nullable Long base, int ordinal, byte[] content) {
            this.base = base;
            this.ordinal = ordinal;
            this.content = content;
        }

        static Packed whole(String json) {
            return new Packed(null, 0, Gzip.pack(json));
        }
    }

    private record Row(long number, Packed packed) {}

    private final Database database;
    private final long scenarioId;
    private final Kind kind;

    DocumentSeries(Database database, long scenarioId, Kind kind) {
        this.database = database;
        this.scenarioId = scenarioId;
        this.kind = kind;
    }

    Optional<byte[]> read(long number) {
        List<Row> chain = chainTo(number);
        if (chain.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                chain.size() == 1
                        ? Gzip.unpack(chain.get(0).packed.content)
                        : RelativeNumbers.decode(relativeText(chain)));
    }

    /** The slow part of adding a document. It only reads, so call it before the transaction that inserts. */
    Packed pack(String json) {
        return Optional.of(json)
                .filter(text -> text.length() <= LONGEST_DIFFERENCED)
                .flatMap(this::asDifference)
                .orElseGet(() -> Packed.whole(json));
    }

    void insert(Handle handle, long number, Packed packed) {
        handle.execute(
                "INSERT INTO document (scenario_id, series, number, base, ordinal, content) VALUES (?, ?, ?, ?, ?, ?)",
                scenarioId,
                kind,
                number,
                packed.base,
                packed.ordinal,
                packed.content);
    }

    /** Empty if the difference is over half a whole copy: later documents would repeat it, so a new copy costs less. */
    private Optional<Packed> asDifference(String json) {
        List<Row> newest = newestNumber().map(this::chainTo).orElse(List.of());
        if (newest.isEmpty()) {
            return Optional.empty();
        }
        int ordinal = newest.get(newest.size() - 1).packed.ordinal + 1;
        // The chain of n - 1 always passes through n & (n - 1).
        List<Row> chain = newest.subList(0, Integer.bitCount(ordinal));
        byte[] content =
                Gzip.pack(ByteDelta.between(relativeText(chain), RelativeNumbers.encode(json.getBytes(UTF_8))));
        return content.length <= chain.get(0).packed.content.length / 2
                ? Optional.of(new Packed(chain.get(chain.size() - 1).number, ordinal, content))
                : Optional.empty();
    }

    private Optional<Long> newestNumber() {
        String query = "SELECT MAX(number) FROM document WHERE scenario_id = ? AND series = ?";
        return database.read(handle ->
                handle.select(query, scenarioId, kind).mapTo(Long.class).findOne());
    }

    /** The whole copy, then each difference up to this document. Empty if there is no such document any more. */
    private List<Row> chainTo(long number) {
        String query =
                "SELECT base, ordinal, content FROM document WHERE scenario_id = ? AND series = ? AND number = ?";
        return database.read(handle -> {
            List<Row> chain = new ArrayList<>();
            Long next = number;
            while (next != null) {
                Optional<Packed> packed = handle.select(query, scenarioId, kind, next)
                        .map((row, context) -> new Packed(row.getObject(1, Long.class), row.getInt(2), row.getBytes(3)))
                        .findOne();
                if (packed.isEmpty()) {
                    return List.of();
                }
                chain.add(new Row(next, packed.get()));
                next = packed.get().base;
            }
            Collections.reverse(chain);
            return chain;
        });
    }

    private static byte[] relativeText(List<Row> chain) {
        byte[] text = RelativeNumbers.encode(Gzip.unpack(chain.get(0).packed.content));
        for (Row difference : chain.subList(1, chain.size())) {
            text = ByteDelta.apply(text, Gzip.unpack(difference.packed.content));
        }
        return text;
    }
}
