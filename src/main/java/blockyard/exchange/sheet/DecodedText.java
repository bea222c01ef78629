package blockyard.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import blockyard.yard.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The text of a file, and the encoding that it was read in.
 *
 * @param guessed the file is in a code page, which nothing in it names
 */
public record DecodedText(String text, Charset encoding, boolean guessed) {
    /** Java takes the name "CP949" for IBM's code page, which is not the one that Windows writes. */
    public static final Charset KOREAN = Charset.forName("x-windows-949");

    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE = 64 * 1024;
    private static final Pattern DECLARATION =
            Pattern.compile("(?i)<(?:meta|\\?xml)[^>]{0,200}?(?:charset|encoding)=[\"']?([a-z][\\w-]{1,30})");
    private static final char UNREADABLE = '\ufffd';
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\p{ASCII}]{4}");

    /** The encoding with a name such as "UTF-8" or "CP949". */
    public static Charset encodingNamed(String name) {
        try {
            return name.matches("(?i)cp-?949|euc-?kr|ks_c_5601-1987") ? KOREAN : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("import.file.unknownEncoding", name);
        }
    }

    public static String nameOf(Charset encoding) {
        return encoding.equals(KOREAN) ? "CP949" : encoding.name();
    }

    public TextForm form() {
        return TextForm.of(text.substring(0, Math.min(text.length(), SAMPLE)));
    }

    static DecodedText of(byte[] file, @Nullable Charset chosen) {
        Charset known = chosen != null ? chosen : unicodeForm(file).orElse(null);
        if (known == null) {
            requireText(file);
            known = declared(file).orElse(null);
        }
        Charset encoding = known != null ? known : detect(file);
        requireReadable(file, encoding);
        String text = new String(file, encoding);
        return new DecodedText(
                text.startsWith("\ufeff") ? text.substring(1) : text,
                encoding,
                known == null && !encoding.equals(UTF_8));
    }

    /** A byte-order mark tells, and so do the zero bytes of digits and commas in UTF-16. */
    private static Optional<Charset> unicodeForm(byte[] file) {
        String marked = UniversalDetector.detectCharsetFromBOM(file);
        if (marked != null && Charset.isSupported(marked)) {
            return Optional.of(Charset.forName(marked));
        }
        int length = Math.min(file.length, SAMPLE);
        int[] zeros = new int[2];
        for (int index = 0; index < length; index++) {
            zeros[index % 2] += file[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }

    /**
     * The code page that a web page or XML names. Templates often name one that is not the file's, so a name counts
     * only if the bytes are valid in it and not in UTF-8, and Latin-1, in which all bytes are valid, never does.
     */
    private static Optional<Charset> declared(byte[] file) {
        String sample = new String(file, 0, Math.min(file.length, SAMPLE), WESTERN);
        Matcher name = DECLARATION.matcher(sample);
        if (!name.find() || firstFault(file, UTF_8) < 0 || !Charset.isSupported(name.group(1))) {
            return Optional.empty();
        }
        return Optional.of(encodingNamed(name.group(1)))
                .filter(named ->
                        !named.name().matches("ISO-8859-1|windows-1252|UTF-.*") && firstFault(file, named) < 0);
    }

    private static void requireText(byte[] file) {
        int length = Math.min(file.length, SAMPLE);
        int controls = 0;
        for (int index = 0; index < length; index++) {
            controls += file[index] >= 0 && file[index] < ' ' && !Character.isWhitespace(file[index]) ? 1 : 0;
        }
        Refusal.unless(controls <= 2 + length / 20, "import.file.binary");
    }

    private static Charset detect(byte[] file) {
        // The sample begins where ASCII ends, for a long file may have its first accent on the last line.
        int from = 0;
        while (from < file.length && file[from] >= 0) {
            from++;
        }
        int length = Math.min(file.length - from, SAMPLE);
        if (firstFault(file, UTF_8) < 0 || mostlyUtf8(new String(file, from, length, UTF_8))) {
            return UTF_8;
        }
        if (mostlyHangul(new String(file, from, length, KOREAN))) {
            return KOREAN;
        }
        if (!NOT_WESTERN.matcher(new String(file, from, length, WESTERN)).find()) {
            return WESTERN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(file, from, length);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !Charset.isSupported(name)) {
            throw new WrongEncoding("import.file.whichEncoding", lineAt(file, from, UTF_8));
        }
        return encodingNamed(name);
    }

    /** UTF-8 with a stray byte is refused at that byte; read as a code page, all its other letters would be wrong. */
    private static boolean mostlyUtf8(String sample) {
        long unreadable = sample.chars().filter(letter -> letter == UNREADABLE).count();
        return sample.chars().filter(letter -> letter > 127).count() >= 3 * unreadable;
    }

    /** Western text often is valid CP949 too, but then it spells syllables outside the 2,350 in everyday use. */
    private static boolean mostlyHangul(String sample) {
        CharsetEncoder everyday = Charset.forName("EUC-KR").newEncoder();
        long hangul = sample.chars()
                .filter(letter -> letter >= '가' && letter <= '힣' && everyday.canEncode((char) letter))
                .count();
        return 3 * hangul >= 2 * sample.chars().filter(letter -> letter > 127).count();
    }

    private static void requireReadable(byte[] file, Charset encoding) {
        int fault = firstFault(file, encoding);
        if (fault >= 0) {
            throw new WrongEncoding("import.file.notInEncoding", lineAt(file, fault, encoding), nameOf(encoding));
        }
    }

    private static int firstFault(byte[] file, Charset encoding) {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer letters = CharBuffer.allocate(SAMPLE);
        while (bytes.hasRemaining()) {
            if (decoder.decode(bytes, letters.clear(), true).isError()) {
                return bytes.position();
            }
        }
        return -1;
    }

    private static long lineAt(byte[] file, int position, Charset encoding) {
        return (new String(file, 0, position, encoding) + ".").lines().count();
    }
}
