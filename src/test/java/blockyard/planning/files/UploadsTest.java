package blockyard.planning.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.planning.NotFound;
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
        Upload upload = uploads.keep("일정.xlsx", content);

        assertThat(uploads.content(upload)).isEqualTo(content);
        now = now.plus(Duration.ofHours(12));
        assertThat(uploads.content(upload)).isEqualTo(content);
        now = now.plusSeconds(1);
        assertThatThrownBy(() -> uploads.get(upload.id())).isInstanceOf(NotFound.class);
    }

    @Test
    void theOldestUploadMakesRoomForTheNewest() {
        List<Upload> kept = IntStream.rangeClosed(0, 200)
                .mapToObj(number -> uploads.keep(number + ".csv", new byte[1]))
                .toList();

        assertThatThrownBy(() -> uploads.get(kept.get(0).id())).hasMessageContaining("upload the file again");
        assertThat(uploads.get(kept.get(1).id()).stem()).isEqualTo("1");
    }
}
