package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;

/** The largest file that is read. Together these keep the reading of any file within a small heap. */
public final class FileLimits {
    public static final int MEGABYTE = 1024 * 1024;

    /** The file as it is uploaded. */
    public static final int BYTES = Limits.FILE_MEGABYTES * MEGABYTE;

    /** The parts of an .xlsx or .ods workbook that are read, once unpacked. */
    static final int UNPACKED_BYTES = 100 * MEGABYTE;

    /** Rows that are not empty: a row for each block, and room for titles and totals. */
    static final int ROWS = Limits.BLOCKS + 2_000;

    static final int COLUMNS = 1_024;
    static final int SHEETS = 256;

    /** The highest number that Excel gives a row. */
    public static final int LAST_ROW = 1_048_576;

    /** Twice what Excel allows. Cells with a style beyond these are read as plain ones. */
    static final int STYLES = 131_072;

    /** The text of all cells. A workbook can repeat one long text in a million cells at no cost in bytes. */
    static final int CHARACTERS = 24 * MEGABYTE;

    private FileLimits() {}

    public static void requireSize(long bytes) {
        if (bytes > BYTES) {
            throw tooLarge();
        }
    }

    public static Refusal tooLarge() {
        return new Refusal("import.file.tooLarge", Limits.FILE_MEGABYTES);
    }

    static void requireCharacters(long characters) {
        Refusal.unless(characters <= CHARACTERS, "import.file.tooMuchText");
    }
}
