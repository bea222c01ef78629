package blockyard.store;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Unguessable names for links. */
public final class Tokens {
    private static final int BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** 128 random bits. Hexadecimal, because chat programs cut a link short at a trailing dash or underscore. */
    public static String fresh() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
