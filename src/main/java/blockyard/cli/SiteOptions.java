package blockyard.cli;

import blockyard.exchange.ScenarioJson;
import blockyard.exchange.paste.WrittenSize;
import blockyard.exchange.schedule.ScheduleFile;
import blockyard.exchange.sheet.Spreadsheet;
import blockyard.exchange.site.SiteReader;
import blockyard.exchange.site.SiteSetup;
import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import blockyard.yard.Size;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that put a schedule on a site, or give its one yard a size of cell. */
final class SiteOptions {

    @Option(
            names = "--site",
            paramLabel = "FILE",
            description = "Take the yards, distances and days off from a scenario in JSON or an exported workbook.")
    private @Nullable Path site;

    @Option(
            names = "--cell",
            paramLabel = "METRES",
            description = "The size of the yard's cells, such as 20, or 25x20 for north to south and west to east.")
    private @Nullable String cell;

    @Nullable
    SiteSetup setup() {
        if (site == null) {
            return null;
        }
        byte[] file = InputFile.read(site, Limits.FILE_MEGABYTES);
        Optional<SiteSetup> setup = ScheduleFile.isJson(file)
                ? Optional.of(SiteSetup.of(ScenarioJson.read(file)))
                : SiteReader.read(Spreadsheet.open(file, null));
        String name = site.toString();
        return setup.orElseThrow(() -> new Refusal("import.flag.noSite", name)).reused();
    }

    @Nullable
    Size cellSize() {
        try {
            return cell == null ? null : WrittenSize.readCell(cell);
        } catch (Refusal unreadable) {
            throw new Refusal("import.flag.cell", unreadable.reason());
        }
    }
}
