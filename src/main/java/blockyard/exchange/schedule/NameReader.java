package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.yard.Block;
import blockyard.yard.Limits;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the ship and the block of each line in turn, or says what is wrong with them. */
final class NameReader {
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("(\\d{1,3})[, ]?(\\d{3})(?:\\.0+)?");
    private static final Pattern LINE_BREAK = Pattern.compile("[\\n\\t]+");

    private final Findings findings;
    private final Spellings spellings;

    /** By ship and name in capitals without spaces, the first name that was met. */
    private final Map<BlockName, String> lookalikes = new HashMap<>();

    private String lastShip = "";
    private String lastBlock = "";
    private boolean shipsCarriedDown;

    NameReader(List<Line> lines, List<Block> earlier, Findings findings) {
        this.findings = findings;
        List<String> names = lines.stream().map(NameReader::written).toList();
        // The plain spelling is preferred wherever in the file it stands.
        this.spellings = new Spellings(Stream.of(
                        earlier.stream().map(Block::id),
                        names.stream().filter(name -> Spellings.folded(name).equals(name)),
                        names.stream())
                .flatMap(Function.identity()));
    }

    BlockName read(Line line) {
        String shipAbove = lastShip;
        String ship = ship(line);
        String written = line.layout().kind() == ListKind.ACTIVITIES
                ? writtenOrAbove(line, ship.equals(shipAbove))
                : written(line);
        String name = spellings.of(written);
        if (name.isEmpty()) {
            findings.problem(line, Field.BLOCK, "noId");
        } else if (name.length() + (ship.isEmpty() ? 0 : ship.length() + 1) > Limits.NAME) {
            findings.problem(line, Field.BLOCK, "longId", Limits.NAME);
        } else if (!findings.failedFormula(line.row(), line.layout(), Field.BLOCK)) {
            String other = lookalikes.putIfAbsent(
                    new BlockName(ship, name.toUpperCase(Locale.ROOT).replace(" ", "")), name);
            if (!name.equals(written)) {
                findings.notice(line.number(), Notice.RESPELT, written, name);
            } else if (other != null && !other.equals(name)) {
                findings.notice(line.number(), Notice.LOOKALIKE, name, other);
            }
        }
        return new BlockName(ship, name);
    }

    /** A report may name a block beside its first activity only. */
    private String writtenOrAbove(Line line, boolean sameShip) {
        String written = written(line);
        if ((written.isEmpty() || Vocabulary.meansDitto(written)) && sameShip && !lastBlock.isEmpty()) {
            findings.notice(line.number(), Notice.BLOCK_ABOVE, quote(lastBlock));
        } else {
            lastBlock = written;
        }
        return lastBlock;
    }

    private static String written(Line line) {
        String text = line.text(Field.BLOCK);
        return text.indexOf('\n') < 0 && text.indexOf('\t') < 0
                ? text
                : LINE_BREAK.matcher(text).replaceAll(" ");
    }

    /** Merged cells that are saved as CSV leave the ship beside its first block only. */
    private String ship(Line line) {
        if (!line.layout().has(Field.SHIP)) {
            return "";
        }
        String written = line.text(Field.SHIP);
        String ship = Vocabulary.meansDitto(written) ? "" : Normalizer.normalize(written, Normalizer.Form.NFKC);
        if (ship.isEmpty() && !lastShip.isEmpty() && !shipsCarriedDown) {
            findings.notice(line.number(), Notice.SHIP_ABOVE, quote(lastShip));
            shipsCarriedDown = true;
        } else if (!ship.isEmpty() && !findings.failedFormula(line.row(), line.layout(), Field.SHIP)) {
            Matcher number = FORMATTED_NUMBER.matcher(ship);
            lastShip = number.matches()
                    ? number.group(1) + number.group(2)
                    : LINE_BREAK.matcher(ship).replaceAll(" ");
        }
        return lastShip;
    }
}
