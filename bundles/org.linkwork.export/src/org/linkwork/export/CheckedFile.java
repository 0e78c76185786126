package org.linkwork.export;

import java.util.List;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;

/** A file with its findings and those of its models that could be analysed. */
public record CheckedFile(String name, List<Study> studies, List<Finding> findings) {
    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }
}
