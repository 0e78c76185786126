package org.linkwork.ui.diagram.internal;

import java.util.function.Supplier;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.ui.diagram.internal.command.DocumentStack;
import org.linkwork.ui.diagram.internal.command.Planning;
import org.linkwork.ui.diagram.internal.control.ParameterSliders;
import org.linkwork.ui.diagram.internal.control.Transport;
import org.linkwork.ui.diagram.internal.model.Diagram;
import org.linkwork.ui.diagram.internal.part.ElementPart;
import org.linkwork.ui.diagram.internal.part.SheetPart;
import org.linkwork.ui.diagram.internal.tool.Tools;
import org.linkwork.ui.text.SessionListener;

/** The diagram's side of the editor: the palette, the GEF viewer, the transport and the parameter sliders. */
public final class DiagramPane {
    private final Diagram diagram;
    private final Composite control;
    private final EditDomain domain = new EditDomain();
    private final GraphicalViewer viewer = new GraphicalViewerImpl();
    private final SheetPart sheet;
    private final Tools tools;
    private final DiagramActions actions;
    private final Transport transport;
    private final ParameterSliders sliders;

    DiagramPane(Composite parent, Diagram diagram, Supplier<Color> background) {
        this.diagram = diagram;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
        domain.setCommandStack(new DocumentStack(diagram.session()));
        sheet = new SheetPart(diagram, background);
        tools = new Tools(sheet);
        PaletteStrip palette = new PaletteStrip(control, domain, tools.root(), background);
        createViewer();
        palette.passFocusTo(viewer.getControl());
        diagram.addListener(() -> palette.setShown(diagram.takesLinks(), viewer.getControl()));
        actions = new DiagramActions(sheet);
        SelectionLink.install(sheet);
        transport = new Transport(control, diagram);
        sliders = new ParameterSliders(control, diagram, commands());
        diagram.session().addListener((session, changes) -> {
            if (changes.contains(SessionListener.Change.STATE)
                    && diagram.isSettled()
                    && session.study().isEmpty()) {
                Planning.rehearse(diagram.text());
            }
        });
        control.addDisposeListener(event -> diagram.dispose());
    }

    public Diagram diagram() {
        return diagram;
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    public SheetPart sheet() {
        return sheet;
    }

    public CommandStack commands() {
        return domain.getCommandStack();
    }

    public DiagramActions actions() {
        return actions;
    }

    Tools tools() {
        return tools;
    }

    Transport transport() {
        return transport;
    }

    ParameterSliders sliders() {
        return sliders;
    }

    Composite control() {
        return control;
    }

    private void createViewer() {
        Canvas canvas = new Canvas(control, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        viewer.setControl(canvas);
        viewer.setEditPartFactory((context, site) -> new ElementPart((Site) site));
        viewer.setContents(sheet);
        domain.addViewer(viewer);
        canvas.addListener(SWT.Resize, event -> diagram.camera().resize(canvas.getSize().x, canvas.getSize().y));
        diagram.addListener(() -> {
            if (!canvas.isVisible()) {
                diagram.player().pause();
            }
        });
    }
}
