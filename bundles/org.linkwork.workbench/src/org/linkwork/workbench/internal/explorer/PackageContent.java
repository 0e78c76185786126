package org.linkwork.workbench.internal.explorer;

import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.ui.PlatformUI;
import org.linkwork.packages.Project;
import org.linkwork.workbench.internal.Projects;

/** Puts a Packages node under each project that has a linkwork.toml, and keeps it in step with the manifest. */
public final class PackageContent implements ITreeContentProvider, IResourceChangeListener {
    private StructuredViewer viewer;

    public PackageContent() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void inputChanged(Viewer shownIn, Object oldInput, Object newInput) {
        viewer = (StructuredViewer) shownIn;
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        if (parent instanceof IProject project && Projects.hasManifest(project)) {
            return new PackageNode[] {new PackageNode.All(project)};
        }
        return parent instanceof PackageNode node && node.project().isOpen()
                ? node.children().toArray()
                : new PackageNode[0];
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof PackageNode.All all ? all.project() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof PackageNode.All || getChildren(element).length > 0;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta project : event.getDelta().getAffectedChildren()) {
            if (Stream.of(Project.MANIFEST, "linkwork.lock", ".linkwork")
                    .anyMatch(name -> project.findMember(IPath.fromOSString(name)) != null)) {
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> refresh(project.getResource()));
            }
        }
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    private void refresh(IResource project) {
        if (viewer != null && !viewer.getControl().isDisposed()) {
            viewer.refresh(project);
        }
    }
}
