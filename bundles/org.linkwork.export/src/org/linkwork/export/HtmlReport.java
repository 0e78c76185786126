package org.linkwork.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.linkwork.core.study.Finding;
import org.linkwork.export.internal.html.ReportPage;

/** One self-contained page for some files: diagrams that move, plots, results, inputs, findings and checks. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(List<CheckedFile> files) {
        ReportPage page = new ReportPage();
        files.forEach(file -> file.studies().forEach(page::add));
        List<Finding> findings =
                files.stream().flatMap(file -> file.findings().stream()).toList();
        return new String(page.finish(findings), StandardCharsets.UTF_8);
    }
}
