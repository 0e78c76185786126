package org.linkwork.ui.diagram.internal.control;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.linkwork.core.study.Parameter;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.text.SessionListener;

/** A slider for each parameter of the chosen model that is a plain number. */
public final class ParameterSliders {
    private static final int MOST_ROWS = 3;
    /** Thousands of sliders would freeze the window. The Properties view has every parameter. */
    private static final int MOST_SLIDERS = 60;

    private final Diagram diagram;
    private final CommandStack commands;
    private final ScrolledComposite window;
    private final Composite rows;
    private final Map<String, ParameterSlider> sliders = new LinkedHashMap<>();

    public ParameterSliders(Composite parent, Diagram diagram, CommandStack commands) {
        this.diagram = diagram;
        this.commands = commands;
        window = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).exclude(true).applyTo(window);
        rows = new Composite(window, SWT.NONE);
        window.setContent(rows);
        window.setExpandHorizontal(true);
        window.setExpandVertical(true);
        window.setVisible(false);
        diagram.session().addListener((session, changes) -> {
            boolean isNew =
                    changes.contains(SessionListener.Change.STATE) || changes.contains(SessionListener.Change.MODEL);
            if (isNew && !window.isDisposed()) {
                refresh();
            }
        });
    }

    public Scale scale(String parameter) {
        return sliders.get(parameter).scale();
    }

    private void refresh() {
        List<Parameter> plain = diagram.session().study().stream()
                .flatMap(study -> study.parameters().stream())
                .filter(parameter -> !parameter.isDerived() && Double.isFinite(parameter.value()))
                .limit(MOST_SLIDERS)
                .toList();
        if (!plain.stream().map(Parameter::name).toList().equals(List.copyOf(sliders.keySet()))) {
            rebuild(plain);
        }
        plain.forEach(parameter -> sliders.get(parameter.name()).show(parameter));
    }

    private void rebuild(List<Parameter> parameters) {
        sliders.clear();
        Stream.of(rows.getChildren()).forEach(Control::dispose);
        int abreast = parameters.size() > 1 ? 2 : 1;
        GridLayoutFactory.fillDefaults()
                .numColumns(3 * abreast)
                .spacing(2, 0)
                .margins(8, 0)
                .applyTo(rows);
        parameters.forEach(
                parameter -> sliders.put(parameter.name(), new ParameterSlider(rows, diagram, commands, parameter)));
        int height = rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        int count = (parameters.size() + abreast - 1) / abreast;
        GridData room = (GridData) window.getLayoutData();
        room.exclude = parameters.isEmpty();
        room.heightHint = count > MOST_ROWS ? height * MOST_ROWS / count : height;
        window.setMinHeight(height);
        window.setVisible(!parameters.isEmpty());
        window.getParent().layout(true, true);
    }
}
