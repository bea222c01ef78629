package blockyard.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The difference between two byte strings, as a series of steps. A step is three big-endian ints and some bytes:
 * {@code added, offset, copied, bytes[added]}. It appends those bytes, then {@code copied} bytes of the base from
 * {@code offset}. This format is stored, so it must never change; how the steps are found may.
 */
final class ByteDelta {
    private static final int WINDOW = 32;
    private static final int AMBIGUOUS = -1;

    private ByteDelta() {}

    /** Anchors each copy at a window that the base holds once, as JSON repeats itself, and extends it both ways. */
    static byte[] between(byte[] base, byte[] target) {
        Map<String, Integer> offsets = new HashMap<>();
        for (int offset = 0; offset + WINDOW <= base.length; offset += WINDOW) {
            offsets.merge(window(base, offset), offset, (first, second) -> AMBIGUOUS);
        }
        ByteArrayOutputStream steps = new ByteArrayOutputStream();
        int covered = 0;
        int position = 0;
        while (position + WINDOW <= target.length) {
            int offset = offsets.getOrDefault(window(target, position), AMBIGUOUS);
            if (offset == AMBIGUOUS) {
                position++;
                continue;
            }
            while (position > covered && offset > 0 && target[position - 1] == base[offset - 1]) {
                position--;
                offset--;
            }
            int mismatch = Arrays.mismatch(base, offset, base.length, target, position, target.length);
            int copied = mismatch < 0 ? target.length - position : mismatch;
            addStep(steps, Arrays.copyOfRange(target, covered, position), offset, copied);
            position += copied;
            covered = position;
        }
        addStep(steps, Arrays.copyOfRange(target, covered, target.length), 0, 0);
        return steps.toByteArray();
    }

    static byte[] apply(byte[] base, byte[] delta) {
        ByteArrayOutputStream target = new ByteArrayOutputStream(base.length + delta.length);
        ByteBuffer steps = ByteBuffer.wrap(delta);
        while (steps.hasRemaining()) {
            byte[] added = new byte[steps.getInt()];
            int offset = steps.getInt();
            int copied = steps.getInt();
            steps.get(added);
            target.writeBytes(added);
            target.write(base, offset, copied);
        }
        return target.toByteArray();
    }

    private static void addStep(ByteArrayOutputStream steps, byte[] added, int offset, int copied) {
        steps.writeBytes(ByteBuffer.allocate(3 * Integer.BYTES + added.length)
                .putInt(added.length)
                .putInt(offset)
                .putInt(copied)
                .put(added)
                .array());
    }

    private static String window(byte[] bytes, int offset) {
        return new String(bytes, offset, WINDOW, ISO_8859_1);
    }
}
