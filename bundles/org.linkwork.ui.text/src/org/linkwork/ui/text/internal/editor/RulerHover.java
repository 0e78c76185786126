package org.linkwork.ui.text.internal.editor;

import java.util.List;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;

/** The problems of a line, as plain text. */
final class RulerHover extends DefaultAnnotationHover {
    RulerHover(boolean showLineNumber) {
        super(showLineNumber);
    }

    @Override
    protected boolean isIncluded(Annotation annotation) {
        return annotation instanceof ProblemAnnotation;
    }

    @Override
    protected String formatMultipleMessages(List<String> messages) {
        return String.join("\n\n", messages);
    }
}
