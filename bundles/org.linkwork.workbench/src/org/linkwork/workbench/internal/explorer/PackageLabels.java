package org.linkwork.workbench.internal.explorer;

import java.nio.file.Files;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.navigator.IDescriptionProvider;
import org.linkwork.workbench.internal.Branding;

/** Names and pictures for packages in the explorer. */
public final class PackageLabels extends LabelProvider implements IDescriptionProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    public String getText(Object element) {
        return element instanceof PackageNode node ? node.label() : null;
    }

    @Override
    public String getDescription(Object element) {
        return getText(element);
    }

    @Override
    public Image getImage(Object element) {
        return element instanceof PackageNode node ? images.get(picture(node)) : null;
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }

    private static ImageDescriptor picture(PackageNode node) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (node instanceof PackageNode.Entry entry) {
            return Files.isDirectory(entry.path())
                    ? workbench.getSharedImages().getImageDescriptor(ISharedImages.IMG_OBJ_FOLDER)
                    : workbench
                            .getEditorRegistry()
                            .getImageDescriptor(
                                    entry.label(),
                                    Platform.getContentTypeManager().findContentTypeFor(entry.label()));
        }
        return node instanceof PackageNode.Fault
                ? workbench.getSharedImages().getImageDescriptor(ISharedImages.IMG_OBJS_ERROR_TSK)
                : Branding.icon("package.svg");
    }
}
