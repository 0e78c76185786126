package org.linkwork.ui.text;

import java.util.List;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;

/**
 * The outcome of one check of an editor's text.
 *
 * @param text what was checked; the offsets of findings and studies refer to it
 * @param studies the models that could be analysed
 * @param shown the same and, while the text has errors, the last good study of each model that is now missing
 * @param isPreview whether the text holds edits that are not in the document
 */
public record ModelState(
        String text, List<Finding> findings, List<Study> studies, List<Study> shown, boolean isPreview) {
    /** Before the first check. */
    public static final ModelState EMPTY = new ModelState("", List.of(), List.of(), List.of(), false);

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }
}
