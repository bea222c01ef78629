package blockyard.service.studies;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.study.Finding;
import blockyard.study.Measure;
import blockyard.study.Setting;
import blockyard.study.Spread;
import blockyard.yard.Side;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FindingJsonTest {
    @Test
    void findingsThatAreStoredAlreadyKeepTheirForm() {
        String stored = """
                {"setting":{"topic":"LAYOUT","rows":5,"columns":20,"open":["N","S"],"limitedReach":false,"load":90,\
                "moved":0},"planner":"paper","figures":{"OBSTRUCTIVE":{"values":[1.0,2.5]}}}""";
        Finding finding = new Finding(
                new Setting(Setting.Topic.LAYOUT, 5, 20, List.of(Side.N, Side.S), false, 90, 0, null),
                "paper",
                Map.of(Measure.OBSTRUCTIVE, new Spread(List.of(1.0, 2.5))));

        assertThat(FindingJson.read(stored)).isEqualTo(finding);
        assertThat(FindingJson.write(finding)).isEqualTo(stored);
    }
}
