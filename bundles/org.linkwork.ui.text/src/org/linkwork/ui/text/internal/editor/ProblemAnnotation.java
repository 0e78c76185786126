package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.text.source.Annotation;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.ide.internal.Problems;

/** A finding of the text as it is typed. The builder's markers, which are of the saved text, are not painted. */
public final class ProblemAnnotation extends Annotation {

    ProblemAnnotation(Finding finding) {
        super(
                "org.eclipse.ui.workbench.texteditor." + finding.severity().word(),
                false,
                String.join("\n", Problems.lines(finding)));
    }
}
