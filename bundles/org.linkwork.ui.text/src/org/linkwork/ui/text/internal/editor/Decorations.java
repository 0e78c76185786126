package org.linkwork.ui.text.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.session.EditorSession;
import org.linkwork.ui.text.internal.session.Reading;

/** Keeps a viewer's annotations in step with the checks: problems, folds, and the uses of the name at the caret. */
public final class Decorations {
    private static final String OCCURRENCE = Plugin.ID + ".occurrence";

    private Decorations() {}

    public static void install(ProjectionViewer viewer, EditorSession session) {
        session.addReader(reading -> {
            showProblems(viewer, reading);
            Folds.update(viewer, reading.folds());
            showOccurrences(viewer, reading);
        });
        viewer.addPostSelectionChangedListener(
                event -> session.reading().ifPresent(reading -> showOccurrences(viewer, reading)));
    }

    private static void showProblems(ProjectionViewer viewer, Reading reading) {
        String text = reading.snapshot().text();
        Map<Annotation, Position> added = new HashMap<>();
        for (Finding finding : reading.problems()) {
            added.put(new ProblemAnnotation(finding), visible(finding, text));
        }
        replace(viewer.getAnnotationModel(), ProblemAnnotation.class::isInstance, added);
    }

    /** Something missing has no extent, so the character before it is underlined. */
    private static Position visible(Finding finding, String text) {
        int start = finding.location().offset();
        if (finding.location().length() > 0) {
            return new Position(start, finding.location().length());
        }
        int end = text.substring(0, start).stripTrailing().length();
        return end == 0 ? new Position(0, 0) : new Position(end - 1, 1);
    }

    private static void showOccurrences(ProjectionViewer viewer, Reading reading) {
        Map<Annotation, Position> added = new HashMap<>();
        for (ITextRegion use : EditorServices.get().occurrences(reading.snapshot(), viewer.getSelectedRange().x)) {
            added.put(new Annotation(OCCURRENCE, false, null), new Position(use.getOffset(), use.getLength()));
        }
        replace(viewer.getAnnotationModel(), annotation -> OCCURRENCE.equals(annotation.getType()), added);
    }

    /** Editors of one file share its model, so the old annotations are found there rather than remembered. */
    private static void replace(IAnnotationModel model, Predicate<Annotation> isOld, Map<Annotation, Position> added) {
        if (model instanceof IAnnotationModelExtension batch) {
            List<Annotation> all = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(all::add);
            batch.replaceAnnotations(all.stream().filter(isOld).toArray(Annotation[]::new), added);
        }
    }
}
