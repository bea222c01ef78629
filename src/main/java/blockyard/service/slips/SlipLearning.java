package blockyard.service.slips;

import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.slips.SlipCounter;
import blockyard.scheduling.slips.SlipCounts;
import blockyard.scheduling.slips.SlipPreset;
import blockyard.service.ScenarioChange;
import blockyard.store.Database;
import blockyard.store.RecordStore;
import blockyard.store.ScenarioStore;
import blockyard.store.SlipStore;
import blockyard.store.StoredRecord;
import blockyard.yard.Scenario;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.UnaryOperator;

/**
 * Learns from the record how dates move. A day's slips are the difference between the schedule of its morning and that of
 * its evening, so a date that is mistyped and put right on the same day counts for nothing.
 */
public final class SlipLearning {
    private static final String NO_COUNTS = CountsJson.write(SlipCounts.NONE);
    private static final SlipStore.Row NOTHING =
            new SlipStore.Row(SlipPreset.USUAL.key(), NO_COUNTS, NO_COUNTS, 0, 0, false);
    private static final int CACHED = 200;

    private record Key(long id, int version, int today, SlipStore.Row row) {}

    private final SlipStore store;
    private final ScenarioStore scenarios;
    private final RecordStore records;
    private final Cache<Key, SlipKnowledge> known =
            Caffeine.newBuilder().maximumSize(CACHED).build();

    public SlipLearning(Database database, ScenarioStore scenarios, RecordStore records) {
        this.store = new SlipStore(database);
        this.scenarios = scenarios;
        this.records = records;
    }

    public SlipKnowledge of(StoredScenario stored) {
        int today = records.find(stored.id()).map(StoredRecord::today).orElse(0);
        Key key = new Key(stored.id(), stored.version(), today, row(stored.id()));
        return known.get(
                key,
                any -> knowledge(
                        key.row(),
                        today == 0 ? SlipCounts.NONE : sinceMorning(stored, key.row(), today, stored.scenario(), 1)));
    }

    /** Notes that the schedule is about to change on an open day, and returns what is known with that change. */
    public SlipKnowledge changing(ScenarioChange change, int today, Scenario after) {
        SlipStore.Row row = row(change.id());
        int version = change.stored().version();
        if (row.morningPeriod() != today) {
            update(change, old -> old.morningPeriod() == today ? old : old.withMorning(today, version));
        }
        return knowledge(row, sinceMorning(change.stored(), row, today, after, 1));
    }

    /** Counts the days from one period up to the next that is opened. */
    public void closing(ScenarioChange change, int today, int next) {
        SlipCounts day = sinceMorning(
                change.stored(), row(change.id()), today, change.stored().scenario(), next - today);
        update(
                change,
                old -> old.withRecord(
                        CountsJson.write(CountsJson.read(old.fromRecord()).plus(day))));
    }

    /** The counts of a record that is dropped go with it. */
    public void forgetRecord(ScenarioChange change) {
        update(change, old -> old.withRecord(NO_COUNTS));
    }

    void choose(ScenarioChange change, SlipPreset preset) {
        update(change, old -> old.withPreset(preset.key()));
    }

    void replaceFile(ScenarioChange change, SlipCounts counts) {
        update(change, old -> old.withFile(CountsJson.write(counts)));
    }

    void replanOnClose(ScenarioChange change, boolean wanted) {
        update(change, old -> old.withReplanOnClose(wanted));
    }

    private SlipCounts sinceMorning(StoredScenario stored, SlipStore.Row row, int today, Scenario now, int mornings) {
        Scenario morning = row.morningPeriod() == today
                ? scenarios.asOf(stored.id(), row.morningVersion()).orElse(stored.scenario())
                : stored.scenario();
        return SlipCounter.between(morning.blocks(), now.blocks(), today, mornings);
    }

    private static SlipKnowledge knowledge(SlipStore.Row row, SlipCounts today) {
        return new SlipKnowledge(
                SlipPreset.named(row.preset()),
                CountsJson.read(row.fromRecord()).plus(today),
                CountsJson.read(row.fromFile()),
                row.replanOnClose());
    }

    /** The row is read inside the transaction, so that several updates of one change add up. */
    private void update(ScenarioChange change, UnaryOperator<SlipStore.Row> update) {
        change.write(() -> store.save(change.id(), update.apply(row(change.id()))));
    }

    private SlipStore.Row row(long id) {
        return store.find(id).orElse(NOTHING);
    }
}
