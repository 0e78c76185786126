package org.linkwork.ui.text.internal.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Fix;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.ui.text.MechProjects;
import org.linkwork.ui.text.ModelSession;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.assist.Waiting;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.files.WorkbenchProject;

/** Offers the editor's quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    /** The view asks this of every row that it paints, so it must not check the file. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(Markers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return fixes(marker).stream().map(fix -> new Resolution(fix.label())).toArray(IMarkerResolution[]::new);
    }

    private static List<Fix> fixes(IMarker marker) {
        Project project = WorkbenchProject.withUnsaved();
        return Display.getCurrent() == null
                ? fixes(marker, project)
                : Waiting.on("Looking for fixes", () -> fixes(marker, project)).orElse(List.of());
    }

    private static List<Fix> fixes(IMarker marker, Project project) {
        try {
            Snapshot snapshot = project.snapshot(Models.path(marker.getResource()));
            return snapshot.problems().stream()
                    .filter(finding -> finding.code().equals(marker.getAttribute(MechProjects.CODE, "")))
                    .filter(finding -> finding.location().offset() == marker.getAttribute(IMarker.CHAR_START, -1))
                    .flatMap(finding -> EditorServices.get().fixes(snapshot, finding).stream())
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** Works its edits out afresh, since another fix may have changed the text in the meantime. */
    private record Resolution(String label) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return label;
        }

        @Override
        public void run(IMarker marker) {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            Path file = Models.path(marker.getResource());
            try {
                ModelSession session = Models.open(page, file).getAdapter(ModelSession.class);
                fixes(marker).stream()
                        .filter(fix -> session != null && fix.label().equals(label))
                        .findFirst()
                        .ifPresent(fix -> session.apply(fix.edits()));
            } catch (PartInitException failure) {
                Plugin.log("Cannot open " + file, failure);
            }
        }
    }
}
