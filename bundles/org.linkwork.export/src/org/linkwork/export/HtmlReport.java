package org.linkwork.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.export.internal.Markup;
import org.linkwork.export.internal.html.ModelSection;

/** One self-contained page for some files: diagrams that move, plots, results, inputs, findings and checks. */
public final class HtmlReport {
    private static final String NOTHING_FROM_OUTSIDE =
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    private final Markup html = new Markup("<!DOCTYPE html>\n");

    private HtmlReport() {}

    public static String of(List<CheckedFile> files) {
        return new HtmlReport().write(files);
    }

    private String write(List<CheckedFile> files) {
        List<Study> studies =
                files.stream().flatMap(file -> file.studies().stream()).toList();
        String title = studies.isEmpty() || studies.size() > 4
                ? "Linkwork report"
                : Phrases.all(studies.stream().map(Study::name).toList());
        html.open("html", "lang", "en").open("head").empty("meta", "charset", "utf-8");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty("meta", "http-equiv", "Content-Security-Policy", "content", NOTHING_FROM_OUTSIDE);
        html.element("title", title)
                .open("style")
                .own(resource("report.css"))
                .close()
                .close()
                .line();
        html.open("body").open("header").element("h1", title);
        status(files, studies);
        contents(studies);
        html.close().line();
        findings(files.stream().flatMap(file -> file.findings().stream()).toList());
        for (int i = 0; i < studies.size(); i++) {
            new ModelSection(html, studies.get(i), id(i)).write();
        }
        html.element("footer", "Made with Linkwork. Angles are counter-clockwise from +x.");
        return html.open("script").own(resource("report.js")).finish();
    }

    private void status(List<CheckedFile> files, List<Study> studies) {
        List<Verdict> verdicts =
                studies.stream().flatMap(study -> study.verdicts().stream()).toList();
        long errors = files.stream()
                .flatMap(file -> file.findings().stream())
                .filter(Finding::isError)
                .count();
        html.open("p")
                .element(
                        "span",
                        errors == 0 ? "No errors" : Phrases.count(errors, "error"),
                        "class",
                        errors == 0 ? "passed" : "failed");
        if (!verdicts.isEmpty()) {
            long held = verdicts.stream().filter(Verdict::holds).count();
            html.text(" " + held + " of " + Phrases.count(verdicts.size(), "check") + " passed.");
        }
        html.close();
    }

    private void contents(List<Study> studies) {
        if (studies.size() > 1) {
            html.open("nav");
            for (int i = 0; i < studies.size(); i++) {
                html.element("a", studies.get(i).name(), "href", "#" + id(i));
            }
            html.close();
        }
    }

    private void findings(List<Finding> findings) {
        if (!findings.isEmpty()) {
            html.open("section").element("h2", "Errors and warnings");
            findings.forEach(finding -> html.element(
                    "pre", FindingText.of(finding), "class", finding.severity().word()));
            html.close().line();
        }
    }

    private static String id(int index) {
        return "model" + (index + 1);
    }

    private static String resource(String name) {
        try (InputStream in = ModelSection.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
