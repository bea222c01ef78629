package blockyard.exchange.schedule;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words that yards put above their columns, and in rows and cells that hold no data. */
final class Vocabulary {
    /** @param rank the lower, the surer: "Block" beats "No." for the column of ids */
    record Meaning(Field field, int rank) {}

    private record Term(Field field, Pattern spelling) {}

    private static final int LONGEST_HEADER = 80;
    private static final String NUMBER = "(no|nr|num|number|code|name|id|번호|명|이름|명칭|코드)?";
    private static final String BLOCK = "(blocks?|blk|블록|블럭)";
    private static final String WHEN =
            "(planned|plan|scheduled|expected|est|estimated|target|date|day|time|period|dt|of|on"
                    + "|at|yard|stock|storage|block|적치장|블록|예정|계획|예상|일자|일시|날짜|시각|일차|일){0,4}";
    private static final String ACTUAL = "(actual|실적|실제|실)?";
    private static final String IN = "(arrival|arrives?|arrived|arriving|arr|in|inbound|incoming|checkin|movein|entry"
            + "|received|receipt|eta|입고|반입|도착|입하)";
    private static final String OUT =
            "(departure|departs?|departed|departing|dep|out|outbound|outgoing|checkout|moveout"
                    + "|exit|due|dueout|leaves?|leaving|retrieval|release|etd|출고|반출|출발|출하|불출)";

    private static final List<Term> TERMS = List.of(
            term(Field.START, "schedulestart|일정시작일"),
            term(Field.BLOCK, BLOCK + "(id|아이디)"),
            term(Field.BLOCK, "(hull|ship|호선)?" + BLOCK + NUMBER),
            term(Field.BLOCK, "(assembly|grand|erection|대?조립|탑재|선체|대상)" + BLOCK + NUMBER),
            term(Field.BLOCK, "id|아이디"),
            term(Field.BLOCK, "name|item|unit|section|이름|명칭|품명"),
            term(Field.BLOCK, "no|number|번호|순번|연번"),
            term(Field.SHIP, "(ship|hull|vessel|호선|선박)" + NUMBER + "|선번"),
            term(Field.SHIP, "(project|proj|공사|프로젝트)" + NUMBER),
            term(Field.ARRIVAL, WHEN + IN + WHEN),
            term(Field.ARRIVAL, ACTUAL + WHEN + IN + WHEN + ACTUAL + WHEN),
            term(Field.ARRIVAL, WHEN + "(start|begin|from|(적치)?시작|착수)" + WHEN),
            term(Field.DEPARTURE, WHEN + OUT + WHEN),
            term(Field.DEPARTURE, ACTUAL + WHEN + OUT + WHEN + ACTUAL + WHEN),
            term(Field.DEPARTURE, WHEN + "(end|finish|until|to|(적치)?종료|완료|납기)" + WHEN),
            term(
                    Field.STAY,
                    "(lengthof|storage)?(stay|duration|dwell(time)?)(in)?(days?|periods)?|(storage)?days(inyard)?"),
            term(Field.STAY, "(적치|보관|체류|재고|소요)?(기간|일수)일?|(storage)?periods?"),
            term(Field.CELL, "(present|current)(cell|location|position|lot)|현재?(위치|지번|셀|칸)"),
            term(Field.CELL, "cell|at|position|location|(적치)?위치|셀"),
            term(Field.LOT, "(lot|소?지번)" + NUMBER),
            term(Field.PIN, "pin|pinned(cell|to)?|고정(위치|지번|셀)?"),
            term(Field.NOTE, "notes?|memo|메모"));

    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}+");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}+");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern NOT_DAYS =
            Pattern.compile("(?i)[(\\[](h|hrs?|hours?|min|weeks?|months?|시간|분|주|개?월)[)\\]]");
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub)?totals?(\\d+(blocks?|rows?)?)?|sum|average|count|(합|소|총|누|총합)?계(\\d+[개건]?)?|총\\d+[개건]?|평균"
                    + "|.{1,20}(합계|소계|total)");
    private static final Pattern NOTHING =
            Pattern.compile("(?i)[-–—?.]*|tb[adc]|n/?a|none|null|open|unknown|미정|미확정|없음");
    private static final List<String> DITTO = List.of("〃", "\"", "″", "상동");
    private static final Pattern ERROR = Pattern.compile("#(N/A|NAME\\?|[A-Z/0]+!)");

    private Vocabulary() {}

    static Optional<Meaning> meaningOf(String header) {
        if (header.length() > LONGEST_HEADER) {
            return Optional.empty();
        }
        String plain = Normalizer.normalize(header, Normalizer.Form.NFKC);
        if (NOT_DAYS.matcher(plain).find()) {
            return Optional.empty();
        }
        return lookUp(plain)
                .or(() -> lookUp(BRACKETS.matcher(plain).replaceAll("")))
                .or(() -> bilingual(plain));
    }

    /** A header that says the same twice, as "입고일 / Arrival" does. */
    private static Optional<Meaning> bilingual(String header) {
        Optional<Field> english = lookUp(HANGUL.matcher(header).replaceAll("")).map(Meaning::field);
        return lookUp(LATIN.matcher(header).replaceAll(""))
                .filter(korean -> english.equals(Optional.of(korean.field())));
    }

    static boolean meansTotal(String cell) {
        return cell.length() <= LONGEST_HEADER && TOTAL.matcher(words(cell)).matches();
    }

    /** Whether a cell is empty, or says as much: "-", "TBD". */
    static boolean meansNothing(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    /** Whether a cell says "as above". */
    static boolean meansDitto(String cell) {
        return DITTO.contains(cell);
    }

    /** Whether a cell holds what a failed formula leaves, such as #REF!. */
    static boolean isError(String cell) {
        return cell.startsWith("#") && ERROR.matcher(cell).matches();
    }

    private static Optional<Meaning> lookUp(String header) {
        String words = words(header);
        for (int rank = 0; rank < TERMS.size() && !words.isEmpty(); rank++) {
            if (TERMS.get(rank).spelling().matcher(words).matches()) {
                return Optional.of(new Meaning(TERMS.get(rank).field(), rank));
            }
        }
        return Optional.empty();
    }

    private static String words(String text) {
        return NOT_A_WORD.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static Term term(Field field, String spelling) {
        return new Term(field, Pattern.compile(spelling));
    }
}
