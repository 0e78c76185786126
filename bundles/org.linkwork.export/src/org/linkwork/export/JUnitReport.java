package org.linkwork.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;
import org.linkwork.core.study.Verdict;
import org.linkwork.export.internal.Markup;

/** Checks as JUnit XML: a suite per file, with a case for the file itself and one for each require and expect. */
public final class JUnitReport {
    private final Markup xml =
            Markup.xml().open("testsuites", "name", "linkwork").line();

    /** It passes when {@code failure} is empty. */
    private record Case(String className, String name, String failure, String detail) {}

    public void add(CheckedFile file) {
        List<Case> cases = new ArrayList<>(List.of(whole(file)));
        for (Study study : file.studies()) {
            for (Verdict verdict : study.verdicts()) {
                String failure = verdict.holds() ? "" : ("does not hold: " + verdict.found()).strip();
                String place =
                        verdict.location().file() + ":" + verdict.location().line();
                cases.add(new Case(study.name(), verdict.text(), failure, place));
            }
        }
        suite(file.name(), cases);
    }

    /** A file that could not be read fails too, lest the report look clean. */
    public void addUnreadable(String message) {
        suite("unreadable", List.of(new Case("unreadable", "can be read", message, "")));
    }

    public String finish() {
        return xml.finish();
    }

    private void suite(String file, List<Case> cases) {
        long failures = cases.stream().filter(each -> !each.failure().isEmpty()).count();
        xml.open("testsuite", "name", file, "tests", Integer.toString(cases.size()))
                .attributes("failures", Long.toString(failures), "errors", "0")
                .line();
        for (Case each : cases) {
            xml.open("testcase", "classname", each.className(), "name", each.name(), "file", file);
            if (!each.failure().isEmpty()) {
                xml.element("failure", each.detail(), "message", each.failure());
            }
            xml.close().line();
        }
        xml.close().line();
    }

    private static Case whole(CheckedFile file) {
        List<Finding> errors = file.findings().stream().filter(Finding::isError).toList();
        return new Case(
                file.name(),
                "has no errors",
                errors.isEmpty() ? "" : errors.get(0).message(),
                errors.stream().map(FindingText::of).collect(Collectors.joining()));
    }
}
