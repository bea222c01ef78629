package blockyard.exchange.schedule;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that yards put in rows and cells that hold no data. */
public final class Vocabulary {
    private static final int LONGEST = 80;

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub)?totals?(\\d+(blocks?|rows?)?)?|sum|average|count|(합|소|총|누|총합)?계(\\d+[개건]?)?|총\\d+[개건]?|평균"
                    + "|.{1,20}(합계|소계|total)");
    private static final String UNDECIDED_WORDS = "tb[adc]|open|unknown|미정|미확정";
    private static final Pattern UNDECIDED = Pattern.compile("(?i)" + UNDECIDED_WORDS);
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—－?. /]*|[(<\\[]?(" + UNDECIDED_WORDS
            + "|n/?a|n\\.a\\.|na[nt]|nil|none|null|blank|empty|\\\\N|(해당 ?)?없음|비어 ?있음)[)>\\]]?");
    private static final Set<String> CANCELLED = Set.of(
            "취소", "취소됨", "삭제", "보류", "폐기", "cancel", "cancelled", "canceled", "deleted", "void", "hold", "on hold");
    private static final Pattern STORAGE = Pattern.compile("(?i)(블록 ?)?(적치|야적|보관|대기)|(block )?(stock|storage|buffer)");
    private static final Pattern YARD = Pattern.compile("(?i)적치장|야적장|야드|yard");
    private static final List<String> DITTO = List.of("〃", "\"", "″", "상동");
    private static final Pattern ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)");

    private Vocabulary() {}

    public static boolean meansTotal(String cell) {
        return cell.length() <= LONGEST && TOTAL.matcher(words(cell)).matches();
    }

    /** Whether a cell is empty, or says as much: "-", "TBD". */
    static boolean meansNothing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && NOTHING.matcher(cell).matches());
    }

    /** Whether a cell says that there will be a value, which is not known yet. */
    static boolean meansUndecided(String cell) {
        return UNDECIDED.matcher(cell).matches();
    }

    /** Whether a cell says so by itself, or in brackets at its end. */
    static boolean meansCancelled(String cell) {
        String word = cell.endsWith(")") ? cell.substring(cell.lastIndexOf('(') + 1, cell.length() - 1) : cell;
        return !word.isEmpty() && word.length() < 10 && CANCELLED.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Whether the name of a process says that the block only waits. */
    static boolean meansStorage(String cell) {
        return STORAGE.matcher(cell).matches();
    }

    static boolean namesYard(String cell) {
        return cell.length() <= 20 && YARD.matcher(cell).find();
    }

    /** Whether a cell says "as above". */
    static boolean meansDitto(String cell) {
        return DITTO.contains(cell);
    }

    /** Whether a cell holds what a failed formula leaves, such as #REF!. */
    static boolean isError(String cell) {
        return cell.startsWith("#") && ERROR.matcher(cell).matches();
    }

    /** The letters and digits of a text, in lower case. */
    static String words(String text) {
        return NOT_A_WORD.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
