package blockyard.web.study;

import blockyard.exchange.sheet.CsvTable;
import blockyard.record.saved.Status;
import blockyard.record.saved.StoredStudy;
import blockyard.service.studies.Studies;
import blockyard.study.Finding;
import blockyard.study.FindingRows;
import blockyard.study.Study;
import blockyard.web.Download;
import blockyard.web.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A study as it stands. Its progress, its CSV and its Stop lie below one path. */
public final class StudyView {
    private final Studies studies;
    private final StoredStudy study;
    private final String path;
    private final boolean mayStop;

    StudyView(Studies studies, StoredStudy study, String path, boolean mayStop) {
        this.studies = studies;
        this.study = study;
        this.path = path;
        this.mayStop = mayStop;
    }

    public StoredStudy study() {
        return study;
    }

    public Study.Kind kind() {
        return Study.Kind.valueOf(study.request().kind());
    }

    public String path() {
        return path;
    }

    public boolean mayStop() {
        return mayStop;
    }

    public int percent() {
        return studies.percent(study);
    }

    /** The yard of a site that was asked about, once a case has ended. */
    public String yard() {
        return studies.findings(study).stream()
                .findFirst()
                .map(finding -> finding.setting().yard())
                .orElse("");
    }

    public List<Section> sections() {
        Findings findings = new Findings(studies.findings(study));
        boolean complete = study.status() == Status.DONE;
        if (findings.list().isEmpty()) {
            return List.of();
        }
        List<Section> sections =
                switch (kind()) {
                    case LAYOUT -> PaperReport.layout(findings, complete);
                    case INSTABILITY -> PaperReport.instability(findings, complete);
                    case COMPARATOR -> PaperReport.comparator(findings, complete);
                    case YARDS -> new WhatIfReport(findings, complete).yards();
                    case SLIPS -> new WhatIfReport(findings, complete).slips();
                    case WITHOUT -> new BeforeAndAfter(findings, complete).without();
                    case TURNING -> new BeforeAndAfter(findings, complete).turning();
                };
        return sections.stream().filter(section -> !section.charts().isEmpty()).toList();
    }

    void sendProgress(Visit visit) {
        if (study.status().active()) {
            visit.render("study/report :: meter", Map.of("view", this));
        } else {
            visit.reloadPage();
        }
    }

    void sendCsv(Visit visit) {
        List<Finding> findings = studies.findings(study);
        boolean onSite = findings.stream().anyMatch(finding -> finding.setting().site() != null);
        List<List<String>> rows = new ArrayList<>(List.of(FindingRows.header(onSite)));
        findings.forEach(finding -> rows.addAll(FindingRows.of(finding)));
        Download.CSV.send(visit, kind().key(), CsvTable.forExcel(rows));
    }
}
