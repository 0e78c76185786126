package org.linkwork.core.schema;

import java.util.List;
import org.linkwork.core.diagnostic.Code;
import org.linkwork.core.report.ResultKey;

/**
 * One kind of model, with all that the language, the editors and the manual need to know of it.
 *
 * @param schema the model's own properties and elements; its kind is the opening word, such as {@code governor}
 * @param variant the word after that, such as {@code porter}, or empty
 * @param results every key its reports use
 * @param codes the diagnostics it gives, beyond the shared ones
 * @param method its method, sign conventions and assumptions, as a few Markdown paragraphs for the manual
 * @param template a small whole model that checks clean, offered by completion and the new-model wizard
 */
public record MachineKind(
        ElementSchema schema,
        String variant,
        List<ResultKey> results,
        List<Code> codes,
        String method,
        String template,
        Analysis analysis) {

    /** Such as "governor porter". */
    public String title() {
        return (schema.kind() + " " + variant).strip();
    }
}
