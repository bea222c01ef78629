package blockyard.exchange.schedule;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that yards put above their columns, and how strongly each speaks for a field. */
final class HeaderTerms {
    /**
     * @param strength from 1 to 100: "Block" beats "No." for the column of ids
     * @param loose the header only hints at the field, so the column's contents must bear it out
     */
    record Meaning(Field field, int strength, boolean loose) {}

    /** A header at least this strong names the field itself, as "Arrival" does and "Start" does not. */
    static final int EXPLICIT = 70;

    private record Term(Meaning meaning, Pattern spelling) {}

    private static final int LONGEST_HEADER = 80;

    private static final String NUMBER = "(no|nr|num|number|code|cd|name|nm|id|번호|명|이름|명칭|코드)?";
    private static final String BLOCK = "(blocks?|blk|블록|블럭)";
    private static final String WHEN =
            "(planned|plan|scheduled|expected|est|estimated|target|date|day|time|period|dt|of|on"
                    + "|at|yard|stock|storage|block|적치장|블록|예정|계획|예상|일자|일시|날짜|시각|일차|일){0,4}";
    private static final String ACTUAL = "(actual|act|실적|실제|실)";
    private static final String REVISED =
            "(revised|rev\\d?|new|updated|changed|adjusted|amended|rescheduled|latest|final|(\\d차)?(변경|수정|조정|개정|정정)(후|된)?|최종|확정|연기)";
    private static final String ORIGINAL = "(original|orig|initial|old|baseline|당초|최초|기존|(변경|수정|조정)전)";
    private static final String IN =
            "(arrivals?|arrives?|arrived|arriving|arr|in|into|inbound|incoming|checkin|movein|entry"
                    + "|received|receipt|eta|입고|반입|도착|입하)";
    private static final String OUT =
            "(departures?|departs?|departed|departing|dep|out|outbound|outgoing|checkout|moveout"
                    + "|exit|due|dueout|leaves?|leaving|retrieval|release|etd|출고|반출|출발|출하|불출)";
    private static final String STORED = "(적치|야적|보관|적재|저장|stored|storage|storing|stocked|stock|stacked|laydown)";
    private static final String WORK = "(activity|task|work|job|process|operation|작업|공정|공사)?";
    private static final String BEGINS = "(start(ed)?|begin|시작|착수|개시|투입)";
    private static final String ENDS = "(end(ed)?|finish(ed)?|complet(ed?|ion)|종료|완료|공정반출)";

    // The column names of planning databases, such as PLN_ST_DT.
    private static final String CODED_BEGINS = "(s|st|sta|str|strt)(dt|date|ymd)";
    private static final String CODED_ENDS = "(e|ed|f|fn|fin|fnsh)(dt|date|ymd)";

    private static final String CODED_YARD = "(pln|plan|sch|stk|stock|yd|yard|blk){0,2}";
    private static final String CODED_DATE = "(pln|plan|sch)?(dt|date|ymd)";
    private static final String OF_BLOCK = BLOCK + "?(total|gross|총|전체|계획|예상)?";
    private static final String UNIT = "(in)?(" + Unit.ANY + ")?";
    private static final String SHOP = "(shop|process|place|location|공정|공장|부서|작업장)" + NUMBER;

    /** Of the terms that a header fits, the first that is not loose gives its plain meaning. */
    private static final List<Term> TERMS = List.of(
            firm(Field.START, 90, "schedulestart|일정시작일"),
            firm(Field.BLOCK, 100, BLOCK + "(id|아이디)"),
            firm(Field.BLOCK, 95, "(hull|ship|호선)?" + BLOCK + NUMBER),
            firm(Field.BLOCK, 85, "(assembly|grand|erection|대?조립|탑재|선체|대상|pe)" + BLOCK + NUMBER),
            firm(Field.BLOCK, 60, "id|아이디"),
            firm(Field.BLOCK, 50, "name|item|unit|section|이름|명칭|품명"),
            firm(Field.BLOCK, 30, "no|number|번호|순번|연번"),
            firm(Field.SHIP, 90, "(ship|hull|vessel|호선|선박)" + NUMBER + "|선번"),
            firm(Field.SHIP, 70, "(project|proj|pjt|공사|프로젝트)" + NUMBER),
            firm(Field.REVISED_ARRIVAL, 90, marked(REVISED, IN)),
            firm(Field.REVISED_DEPARTURE, 90, marked(REVISED, OUT)),
            firm(Field.ARRIVAL, 90, WHEN + IN + WHEN),
            firm(Field.ARRIVAL, 88, marked(ORIGINAL, IN)),
            firm(Field.ARRIVAL, 80, marked(ACTUAL, IN)),
            firm(Field.ARRIVAL, 78, WHEN + STORED + "(start|begin|from|since|시작|개시)" + WHEN),
            firm(Field.ARRIVAL, 70, marked(REVISED, IN)),
            firm(Field.ARRIVAL, 50, WHEN + "(start|begin|from|시작)" + WHEN),
            firm(Field.ARRIVAL, 40, WHEN + "착수" + WHEN),
            firm(Field.DEPARTURE, 90, WHEN + OUT + WHEN),
            firm(Field.DEPARTURE, 88, marked(ORIGINAL, OUT)),
            firm(Field.DEPARTURE, 80, marked(ACTUAL, OUT)),
            firm(Field.DEPARTURE, 78, WHEN + STORED + "(end|finish|until|to|종료|해제)" + WHEN),
            firm(Field.DEPARTURE, 70, marked(REVISED, OUT)),
            firm(Field.DEPARTURE, 50, WHEN + "(end|finish|until|to|종료)" + WHEN),
            firm(Field.DEPARTURE, 40, WHEN + "(완료|납기)" + WHEN),
            firm(
                    Field.STAY,
                    90,
                    "(lengthof|storage)?(stay|duration|dwell(time)?)(in)?(days?|periods)?|(storage)?days(inyard)?"),
            firm(Field.STAY, 85, "(적치|보관|체류|재고|소요)?(기간|일수)일?|(storage)?periods?"),
            firm(Field.CELL, 90, "(present|current)(cell|location|position|lot)|현재?(위치|지번|셀|칸)"),
            firm(Field.CELL, 60, "cell|at|position|location|(적치)?위치|셀"),
            firm(Field.LOT, 90, "(lot|소?지번)" + NUMBER),
            firm(Field.PIN, 90, "pin|pinned(cell|to)?|고정(위치|지번|셀)?"),
            firm(
                    Field.YARD,
                    90,
                    "((stock|storage)?yard|(storage|stock|laydown)(area|site)|(적치|야적|보관)(장소?|구역|지)|야드)(구분)?" + NUMBER),
            firm(Field.ALLOWED_YARDS, 90, "(allowed|permitted|only)?yards|(allowed|permitted)yard|(허용|가능|지정)적치장"),
            firm(Field.SPAN, 90, "span(incells)?|점유칸수?"),
            firm(Field.LENGTH, 90, OF_BLOCK + "(length|len|길이|전장|장)" + UNIT),
            firm(Field.WIDTH, 90, OF_BLOCK + "(width|breadth|beam|wid|폭|너비|전폭)" + UNIT),
            firm(Field.LENGTH, 70, "세로" + UNIT),
            firm(Field.WIDTH, 70, "가로" + UNIT),
            firm(Field.SIZE, 90, OF_BLOCK + "(size|dimensions?|크기|치수|규격|사이즈|lx?[bw](x?[hd])?)" + UNIT),
            firm(Field.WEIGHT, 90, OF_BLOCK + "(weight|wt|wgt|mass|중량|무게)" + UNIT),
            firm(Field.WEIGHT, 70, "tons?|tonnes|tonnage|톤수?"),
            firm(
                    Field.ORIGIN,
                    90,
                    "origin|comesfrom|(previous|prev|preceding|from|source|전|이전|선행|선|앞|출발)" + SHOP + "|출발지|(반입|입고)처"),
            firm(
                    Field.DESTINATION,
                    90,
                    "destination|dest|goesto|(next|following|to|target|후|다음|후행|후속|차|도착)" + SHOP
                            + "|도착지|목적지|행선지|(반출|출고)처"),
            firm(Field.NOTE, 90, "notes?|memo|메모"),
            firm(
                    Field.PROCESS,
                    90,
                    "(process|activity|act|task|operation|stage|job|work|(작업|세부|단위)?(공정|공종)|작업|액티비티)"
                            + "(type|desc|description|구분|내용|단계)?" + NUMBER),
            firm(
                    Field.SHOP,
                    90,
                    "((work)?shop|work(center|centre|place|area)|department|dept|factory|plant|team"
                            + "|(작업|담당|시공|수행|생산)?(부서|공장|팀)|작업장소?|작업반)" + NUMBER),
            firm(Field.ACTUAL_START, 90, marked(ACTUAL, WORK + BEGINS)),
            firm(Field.ACTUAL_END, 90, marked(ACTUAL, WORK + ENDS)),
            firm(Field.ACTIVITY_START, 90, WHEN + WORK + WHEN + BEGINS + WHEN),
            firm(Field.ACTIVITY_END, 90, WHEN + WORK + WHEN + ENDS + WHEN),
            firm(Field.ACTUAL_START, 85, "(act|actl|actual)" + CODED_BEGINS),
            firm(Field.ACTUAL_END, 85, "(act|actl|actual)" + CODED_ENDS),
            firm(Field.ACTIVITY_START, 85, "(pln|plan|sch)?" + CODED_BEGINS),
            firm(Field.ACTIVITY_END, 85, "(pln|plan|sch)?" + CODED_ENDS),
            loose(Field.ARRIVAL, 60, CODED_YARD + "in" + CODED_DATE),
            loose(Field.DEPARTURE, 60, CODED_YARD + "out" + CODED_DATE),
            loose(Field.ARRIVAL, 35, "(pln|plan|sch)?" + CODED_BEGINS),
            loose(Field.DEPARTURE, 35, "(pln|plan|sch)?" + CODED_ENDS),
            loose(Field.BLOCK, 70, ".*" + BLOCK + NUMBER + "\\d?"),
            loose(Field.LENGTH, 60, "l" + UNIT),
            loose(Field.WIDTH, 60, "b" + UNIT),
            loose(Field.WIDTH, 50, "w" + UNIT),
            loose(Field.WEIGHT, 55, ".*(weight|중량)" + UNIT),
            loose(Field.WEIGHT, 40, "w" + UNIT),
            loose(Field.ORIGIN, 50, "from|source"),
            loose(Field.DESTINATION, 50, "to"),
            loose(Field.STAY, 60, STORED + "일"),
            loose(Field.ARRIVAL, 75, WHEN + ACTUAL + "?" + STORED + WHEN + ACTUAL + "?" + WHEN),
            loose(Field.ARRIVAL, 45, ".*(입고|반입|투입|도착|arriv|inbound).*"),
            loose(Field.DEPARTURE, 45, ".*(출고|반출|출하|불출|인출|depart|outbound|dispatch|retriev).*"),
            loose(Field.ARRIVAL, 35, WHEN + WORK + WHEN + BEGINS + WHEN),
            loose(Field.DEPARTURE, 35, WHEN + WORK + WHEN + ENDS + WHEN),
            loose(Field.ACTUAL_START, 60, "(?=.*(actual|실적|실제)).*" + BEGINS + ".*"),
            loose(Field.ACTUAL_END, 60, "(?=.*(actual|실적|실제)).*" + ENDS + ".*"),
            loose(Field.ACTIVITY_START, 55, "(?!.*(actual|실적|실제)).*" + BEGINS + ".*|from"),
            loose(Field.ACTIVITY_END, 55, "(?!.*(actual|실적|실제)).*" + ENDS + ".*|to|until"),
            loose(Field.ACTIVITY_START, 35, ".*" + BEGINS + ".*"),
            loose(Field.ACTIVITY_END, 35, ".*" + ENDS + ".*"));

    private static final Pattern HANGUL = Pattern.compile("\\p{IsHangul}+");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}+");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern COPY_NUMBER = Pattern.compile("(?<=\\p{L})[._ ]?\\d\\d?$");
    private static final Pattern NOT_DAYS =
            Pattern.compile("(?i)[(\\[](h|hrs?|hours?|min|weeks?|months?|시간|분|주|개?월)[)\\]]");
    private static final Pattern DIRECTION =
            Pattern.compile("^(입고|반입|출고|반출|arriving|leaving|inbound|outbound|in|out)|\\d+$");

    private HeaderTerms() {}

    /** What a header says by itself, whatever stands under it. */
    static Optional<Meaning> meaningOf(String header) {
        return meaningsOf(header).stream().filter(meaning -> !meaning.loose()).findFirst();
    }

    /** All that a header could mean. */
    static List<Meaning> meaningsOf(String header) {
        if (header.isEmpty() || header.length() > LONGEST_HEADER) {
            return List.of();
        }
        String plain = Normalizer.normalize(header, Normalizer.Form.NFKC);
        if (NOT_DAYS.matcher(plain).find()) {
            return List.of();
        }
        List<Meaning> whole = lookUp(plain);
        if (anyFirm(whole)) {
            return whole;
        }
        List<Meaning> unbracketed =
                BRACKETS.matcher(plain).find() ? lookUp(BRACKETS.matcher(plain).replaceAll("")) : List.of();
        List<Meaning> shorter = anyFirm(unbracketed) ? unbracketed : bilingual(plain);
        if (anyFirm(shorter)) {
            return shorter;
        }
        return Stream.of(whole, unbracketed, measuresInBrackets(plain), asCopy(plain))
                .flatMap(List::stream)
                .toList();
    }

    /** Excel's tables and pandas number a header that comes again: "Out2", "Out.1". */
    private static List<Meaning> asCopy(String header) {
        Matcher number = COPY_NUMBER.matcher(header);
        return number.find()
                ? lookUp(header.substring(0, number.start())).stream()
                        .filter(meaning ->
                                !meaning.loose() && (meaning.field().holdsDays() || meaning.field() == Field.SHIP))
                        .map(meaning ->
                                new Meaning(meaning.field(), meaning.strength() / 2, meaning.field() != Field.SHIP))
                        .toList()
                : List.of();
    }

    /** A header whose own word is unknown may explain itself in brackets, as 열개수(Length) does. */
    private static List<Meaning> measuresInBrackets(String header) {
        return BRACKETS.matcher(header)
                .results()
                .flatMap(bracket -> lookUp(bracket.group()).stream())
                .filter(meaning -> meaning.field().isMeasure() && meaning.strength() > EXPLICIT)
                .map(meaning -> new Meaning(meaning.field(), EXPLICIT, true))
                .toList();
    }

    /** Whether two headers differ at most by "in", "out" or a number, as those of two lists side by side do. */
    static boolean alike(String one, String other) {
        return DIRECTION
                .matcher(Vocabulary.words(one))
                .replaceAll("")
                .equals(DIRECTION.matcher(Vocabulary.words(other)).replaceAll(""));
    }

    /** A header that says the same twice, as "입고일 / Arrival" does. */
    private static List<Meaning> bilingual(String header) {
        if (!HANGUL.matcher(header).find() || !LATIN.matcher(header).find()) {
            return List.of();
        }
        List<Field> english = lookUp(HANGUL.matcher(header).replaceAll("")).stream()
                .map(Meaning::field)
                .toList();
        return lookUp(LATIN.matcher(header).replaceAll("")).stream()
                .filter(korean -> english.contains(korean.field()))
                .toList();
    }

    private static boolean anyFirm(List<Meaning> meanings) {
        return meanings.stream().anyMatch(meaning -> !meaning.loose());
    }

    private static List<Meaning> lookUp(String header) {
        String words = Vocabulary.words(header);
        return TERMS.stream()
                .filter(term ->
                        !words.isEmpty() && term.spelling().matcher(words).matches())
                .map(Term::meaning)
                .toList();
    }

    /** An event with a word such as "actual" before or after it. */
    private static String marked(String mark, String event) {
        return WHEN + "(" + mark + WHEN + event + "|" + event + WHEN + mark + ")" + WHEN;
    }

    private static Term firm(Field field, int strength, String spelling) {
        return new Term(new Meaning(field, strength, false), Pattern.compile(spelling));
    }

    private static Term loose(Field field, int strength, String spelling) {
        return new Term(new Meaning(field, strength, true), Pattern.compile(spelling));
    }
}
