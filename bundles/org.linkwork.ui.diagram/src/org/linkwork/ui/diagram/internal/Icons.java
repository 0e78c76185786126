package org.linkwork.ui.diagram.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The bundle's pictures. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor named(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow();
    }
}
