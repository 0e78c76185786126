package org.linkwork.workbench.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The product's name for itself, and its pictures. */
public final class Branding {
    public static final String ID = "org.linkwork.workbench";

    private Branding() {}

    public static ImageDescriptor icon(String file) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + file).orElseThrow();
    }

    static String version() {
        Version version = FrameworkUtil.getBundle(Branding.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
