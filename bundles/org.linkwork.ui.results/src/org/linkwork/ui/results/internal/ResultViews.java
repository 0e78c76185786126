package org.linkwork.ui.results.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Control;
import org.linkwork.ui.diagram.internal.paint.Colours;

/** The ids and icons of this bundle's views. */
public final class ResultViews {
    public static final String RESULTS = "org.linkwork.ui.results.summary";
    public static final String WORKING = "org.linkwork.ui.results.working";
    public static final String PLOTS = "org.linkwork.ui.results.plots";
    public static final String FIGURES = "org.linkwork.ui.results.figures";
    public static final String SWEEP = "org.linkwork.ui.results.sweep";

    public static final String OPTIMISE = "org.linkwork.ui.results.optimise";

    private ResultViews() {}

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ResultViews.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** The colours that suit the theme a control is in. */
    public static Colours colours(Control control) {
        return new Colours(Colours.paletteOn(control.getBackground()), false);
    }
}
