package blockyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.exchange.ScenarioJson;
import blockyard.scheduling.Remainder;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Message;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentSeriesTest {
    private static final Scenario SCHEDULE =
            Recipe.usual(Yard.of(5, 5, Side.S), 0.9, 1).scenario();

    private static Database database;

    private final long scenarioId = new ScenarioStore(database)
            .create(Drawing.scenario("S", "a3"), "", Message.of("planning.edit.created"))
            .id();
    private final DocumentSeries series = new DocumentSeries(database, scenarioId, DocumentSeries.Kind.RUN_PLAN);

    @BeforeAll
    static void open(@TempDir Path folder) {
        database = Database.open(folder);
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @Test
    void everyDocumentOfALongSeriesReadsBackThroughAShortChain() {
        Random random = new Random(1);
        List<Block> blocks = new ArrayList<>(SCHEDULE.blocks());
        List<String> written = new ArrayList<>();
        for (int number = 0; number < 64; number++) {
            int index = random.nextInt(blocks.size());
            Block block = blocks.get(index);
            blocks.set(index, Block.arriving(block.id(), block.arrive(), block.depart() + 1));
            written.add(ScenarioJson.write(SCHEDULE.withBlocks(blocks)));
            add(number, written.get(number));
        }

        for (int number = 0; number < written.size(); number++) {
            assertThat(read(number)).isEqualTo(written.get(number));
            assertThat(base(number)).isEqualTo(number == 0 ? null : Integer.valueOf(number & (number - 1)));
        }
    }

    @Test
    void aScheduleCountedFromALaterDayIsASmallDifference() {
        add(1, ScenarioJson.write(SCHEDULE));
        String later = ScenarioJson.write(Remainder.of(SCHEDULE, 2, Map.of()).scenario());
        add(2, later);

        assertThat(read(2)).isEqualTo(later);
        assertThat(size(2)).isLessThan(size(1) / 10);
    }

    @Test
    void anUnrelatedDocumentIsStoredWholeAndTheNextBuildsOnIt() {
        Scenario other = Recipe.usual(Yard.of(6, 6, Side.N), 0.8, 2).scenario();
        add(1, ScenarioJson.write(SCHEDULE));
        add(2, ScenarioJson.write(other));
        add(3, ScenarioJson.write(other.withName("Renamed")));

        assertThat(base(2)).isNull();
        assertThat(base(3)).isEqualTo(2);
    }

    @Test
    void documentsMayBeAddedOutOfOrderOrPackedAgainstTheSameBase() {
        add(5, named("first"));
        DocumentSeries.Packed slow = series.pack(named("slow"));
        add(7, named("quick"));
        database.update(handle -> series.insert(handle, 3, slow));
        add(8, named("last"));

        assertThat(List.of(read(3), read(7), read(8))).containsExactly(named("slow"), named("quick"), named("last"));
        assertThat(series.read(4)).isEmpty();
    }

    @Test
    void textThatLooksLikeANumberedFieldComesBackUnchanged() {
        String awkward = named(":~1,\"depart\":7,\"depart\":~3, 제2 적치장 🚢 \\");
        add(1, named(""));
        add(2, awkward);

        assertThat(base(2)).isEqualTo(1);
        assertThat(read(2)).isEqualTo(awkward);
    }

    @Test
    void theRelativeFormNeverChanges() {
        String json = "[{\"a\":7,\"b\":[1,2],\"c\":-4},{\"a\":5,\"c\":1.5,\"d\":12345678901},{\"a\":999999999}]";

        byte[] relative = RelativeNumbers.encode(json.getBytes(UTF_8));

        assertThat(relative)
                .asString(UTF_8)
                .isEqualTo(json.replace(":7", ":~7").replace(":5", ":~-2").replace(":999999999", ":~999999994"));
        assertThat(RelativeNumbers.decode(relative)).asString(UTF_8).isEqualTo(json);
    }

    private static String named(String name) {
        return ScenarioJson.write(SCHEDULE.withName(name));
    }

    private void add(long number, String json) {
        DocumentSeries.Packed packed = series.pack(json);
        database.update(handle -> series.insert(handle, number, packed));
    }

    private String read(long number) {
        return new String(series.read(number).orElseThrow(), UTF_8);
    }

    private Integer base(long number) {
        return column("base", number);
    }

    private int size(long number) {
        return column("OCTET_LENGTH(content)", number);
    }

    private Integer column(String column, long number) {
        String query =
                "SELECT " + column + " FROM document WHERE scenario_id = ? AND series = 'RUN_PLAN' AND number = ?";
        return database.read(handle ->
                handle.select(query, scenarioId, number).mapTo(Integer.class).one());
    }
}
