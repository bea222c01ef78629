package blockyard.store;

import com.davidehrmann.vcdiff.VCDiffDecoderBuilder;
import com.davidehrmann.vcdiff.VCDiffEncoderBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Differences between byte strings, in the format of RFC 3284. */
final class Vcdiff {
    private Vcdiff() {}

    static byte[] difference(byte[] base, byte[] target) {
        ByteArrayOutputStream difference = new ByteArrayOutputStream();
        try {
            // Repeats within the target are left to gzip, which codes them in fewer bytes.
            VCDiffEncoderBuilder.builder()
                    .withDictionary(base)
                    .withTargetMatches(false)
                    .buildSimple()
                    .encode(target, difference);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return difference.toByteArray();
    }

    static byte[] apply(byte[] base, byte[] difference) {
        ByteArrayOutputStream target = new ByteArrayOutputStream(base.length);
        try {
            VCDiffDecoderBuilder.builder().buildSimple().decode(base, difference, target);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return target.toByteArray();
    }
}
