package org.linkwork.ui.text.internal;

import java.util.Locale;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.linkwork.dsl.ide.internal.Sort;

/** The bundle's name, log and icons. */
public final class Plugin {
    public static final String ID = "org.linkwork.ui.text";

    private Plugin() {}

    public static void log(String message, Throwable cause) {
        ILog.of(Plugin.class).error(message, cause);
    }

    public static Image icon(Sort sort) {
        return icon(sort.name().toLowerCase(Locale.ROOT));
    }

    public static Image icon(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = ID + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg")
                            .orElseThrow());
        }
        return registry.get(key);
    }
}
