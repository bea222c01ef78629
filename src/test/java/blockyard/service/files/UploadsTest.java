package blockyard.service.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.service.NotFound;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UploadsTest {
    private Instant now = Instant.EPOCH;
    private final Uploads uploads = new Uploads(() -> now);

    @Test
    void anUploadCanBeReadAgainAndAgainForHalfADay() {
        byte[] content = new byte[200_000];
        new Random(6).nextBytes(content);
        Upload upload = uploads.keep(null, "일정.xlsx", content);

        assertThat(uploads.content(upload)).isEqualTo(content);
        now = now.plus(Duration.ofHours(12));
        assertThat(uploads.content(upload)).isEqualTo(content);
        now = now.plusSeconds(1);
        assertThatThrownBy(() -> uploads.get(null, upload.id())).isInstanceOf(NotFound.class);
    }

    @Test
    void aNewVersionIsFoundOnlyThroughItsOwnScenario() {
        Upload upload = uploads.keep(7L, "v2.csv", new byte[1]);

        assertThat(uploads.get(7L, upload.id())).isEqualTo(upload);
        assertThatThrownBy(() -> uploads.get(8L, upload.id())).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> uploads.get(null, upload.id())).isInstanceOf(NotFound.class);
    }

    @Test
    void theOldestUploadMakesRoomForTheNewest() {
        List<Upload> kept = IntStream.rangeClosed(0, 200)
                .mapToObj(number -> uploads.keep(null, number + ".csv", new byte[1]))
                .toList();

        assertThatThrownBy(() -> uploads.get(null, kept.get(0).id())).hasMessageContaining("upload the file again");
        assertThat(uploads.get(null, kept.get(1).id()).stem()).isEqualTo("1");
    }
}
