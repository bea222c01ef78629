package blockyard.exchange.sheet;

import blockyard.yard.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/**
 * A file of one or more tables. A date cell reads as {@code 2026-03-05} or {@code 2026-03-05 14:30}, and a formula as
 * the value that was saved with it.
 */
public interface Spreadsheet {
    /** Stands in for a formula that was saved without its value. */
    String UNCALCULATED = "#FORMULA!";

    /**
     * Opens a file by what it holds, whatever its name says.
     *
     * @param encoding of a text file; null to detect it
     * @throws Refusal if it is no table, is damaged or is past a limit
     */
    static Spreadsheet open(byte[] file, @Nullable Charset encoding) {
        FileLimits.requireSize(file.length);
        Refusal.unless(file.length > 0, "import.file.empty");
        FileMagic kind = FileMagic.valueOf(Arrays.copyOf(file, 64));
        return switch (kind) {
            case OOXML -> Damage.refused(() -> unzipped(new Archive(file)));
            case OLE2 -> Damage.refused(() -> XlsWorkbook.read(file));
            case BIFF2, BIFF3, BIFF4 -> throw new Refusal("import.file.ancient");
            case PDF, RTF, JPEG, PNG -> throw new Refusal("import.file.otherKind", kind.name());
            default -> {
                DecodedText text = DecodedText.of(file, encoding);
                yield switch (text.form()) {
                    case DELIMITED -> new DelimitedText(text);
                    case WEB_PAGE -> HtmlTables.read(text);
                    case XML_WORKBOOK -> Damage.refused(() -> XmlWorkbook.read(text));
                    case WEB_ARCHIVE -> throw new Refusal("import.file.markup");
                };
            }
        };
    }

    private static Spreadsheet unzipped(Archive archive) throws IOException, XMLStreamException {
        return OdsWorkbook.isOne(archive) ? OdsWorkbook.read(archive) : new XlsxWorkbook(archive);
    }

    /** The names of the sheets, hidden ones last. A text file has one sheet, with an empty name. */
    List<String> sheets();

    /** The first rows of a sheet that are not empty. */
    Table table(String sheet, int most);

    default List<Row> rows(String sheet, int most) {
        return table(sheet, most).rows();
    }

    /** Whether day numbers count from 1904, as in workbooks from old Macs, and not from 1900. */
    default boolean countsFrom1904() {
        return false;
    }

    /** The text of a text file. */
    default Optional<DecodedText> text() {
        return Optional.empty();
    }
}
