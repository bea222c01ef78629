package blockyard.web.report;

import blockyard.exchange.export.ReportText;
import blockyard.exchange.export.Workbooks;
import blockyard.record.report.DaySpan;
import blockyard.record.report.Report;
import blockyard.record.saved.Role;
import blockyard.service.NotFound;
import blockyard.service.daily.Reports;
import blockyard.web.Download;
import blockyard.web.Form;
import blockyard.web.Resource;
import blockyard.web.Routes;
import blockyard.web.Visit;
import blockyard.yard.Limits;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The report on the days from the field "from" to the field "to". */
public final class ReportPage implements Resource {
    /** Writes the values of a section for the page. */
    public record Values(Locale language) {
        public String text(Object value) {
            String key = value instanceof Double ? "report.value.decimal" : "report.value";
            return (value instanceof ReportText.Share share
                            ? Message.of("report.value.share", share.percent())
                            : Message.of(key, value))
                    .in(language);
        }

        /** Null unless the value is drawn as a bar too. */
        public @Nullable Integer percent(Object value) {
            return value instanceof ReportText.Share share ? share.percent() : null;
        }
    }

    private final Reports reports;

    public ReportPage(Reports reports) {
        this.reports = reports;
    }

    @Override
    public void register(Routes routes) {
        routes.pages(Role.VIEW).get("/report", this::show).get("/report.xlsx", this::download);
    }

    private void show(Visit visit) {
        Optional<Report> report;
        try {
            report = chosen(visit);
        } catch (Refusal refusal) {
            visit.refuse(refusal);
            report = reports.usual(visit.stored());
        }
        Map<String, Object> model = new HashMap<>(Map.of("values", new Values(visit.language())));
        report.ifPresent(found -> {
            model.put("span", found.span());
            model.put("report", ReportWording.of(found, visit.language()));
        });
        visit.render("report", model);
    }

    private void download(Visit visit) {
        Report report = chosen(visit).orElseThrow(() -> new NotFound("planning.noPlan"));
        Download.XLSX.send(
                visit,
                Download.nameFor(visit, "report"),
                Workbooks.report(ReportWording.of(report, visit.language()), visit.language()));
    }

    /** An end that is left empty is that of the schedule. */
    private Optional<Report> chosen(Visit visit) {
        Form form = visit.form();
        if (form.all("from").isEmpty() && form.all("to").isEmpty()) {
            return reports.usual(visit.stored());
        }
        return reports.on(
                visit.stored(),
                new DaySpan(
                        form.has("from") ? form.day("from", visit.days()) : 1,
                        form.has("to") ? form.day("to", visit.days()) : Limits.PERIODS));
    }
}
