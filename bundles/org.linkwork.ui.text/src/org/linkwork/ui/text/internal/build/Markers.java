package org.linkwork.ui.text.internal.build;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.linkwork.core.io.FileErrors;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Problems;
import org.linkwork.ui.text.MechProjects;

/** Shows findings in the Problems view. */
final class Markers {
    /** The attribute that tells whether quick fixes are worth looking for. */
    static final String FIXABLE = "fixable";

    /** The workspace refuses to store an attribute of more than 65,535 bytes. */
    private static final int LONGEST_MESSAGE = 4000;

    private Markers() {}

    static void replace(IFile file, List<Finding> findings) throws CoreException {
        write(file, findings.stream().<Map<String, ?>>map(Markers::attributes).toList());
    }

    static void unreadable(IFile file, IOException failure) throws CoreException {
        String message = "cannot read this file: " + FileErrors.cause(failure);
        write(file, List.of(Map.of(IMarker.MESSAGE, message, IMarker.SEVERITY, IMarker.SEVERITY_ERROR)));
    }

    private static void write(IFile file, List<Map<String, ?>> markers) throws CoreException {
        file.getWorkspace()
                .run(
                        monitor -> {
                            if (file.exists()) {
                                file.deleteMarkers(MechProjects.MARKER, false, IResource.DEPTH_ZERO);
                                for (Map<String, ?> attributes : markers) {
                                    file.createMarker(MechProjects.MARKER, attributes);
                                }
                            }
                        },
                        file,
                        IWorkspace.AVOID_UPDATE,
                        null);
    }

    private static Map<String, ?> attributes(Finding finding) {
        Location place = finding.location();
        String message = String.join("; ", Problems.lines(finding));
        int severity =
                switch (finding.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFO -> IMarker.SEVERITY_INFO;
                };
        return Map.ofEntries(
                Map.entry(IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE))),
                Map.entry(IMarker.SEVERITY, severity),
                Map.entry(IMarker.LINE_NUMBER, place.line()),
                Map.entry(IMarker.CHAR_START, place.offset()),
                Map.entry(IMarker.CHAR_END, place.offset() + place.length()),
                Map.entry(FIXABLE, EditorServices.mayHaveFixes(finding)),
                Map.entry(MechProjects.CODE, finding.code()));
    }
}
