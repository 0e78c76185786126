package org.linkwork.ui.results.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.linkwork.core.study.Study;
import org.linkwork.export.Position;
import org.linkwork.export.internal.Columns;
import org.linkwork.export.internal.summary.Summary;
import org.linkwork.ui.results.internal.Sessions;
import org.linkwork.ui.results.internal.StudyView;
import org.linkwork.ui.text.internal.menu.Actions;

/** The model's tables of working, such as the mobility count and Grashof's condition, and its notes. */
public final class WorkingView extends StudyView {
    private static final int NOTE_WIDTH = 64;

    private StyledText text;

    /** Lines under a heading. */
    private record Section(String heading, List<String> lines) {}

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(8, 6, 8, 6);
        text.setAlwaysShowScrollBars(false);
        IAction copy = Actions.of("&Copy", text::copy);
        IAction selectAll = Actions.of("Select &All", text::selectAll);
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), selectAll);
        Actions.popUp(text, copy, selectAll);
    }

    @Override
    protected void refresh(Study study) {
        OptionalDouble input = session().input();
        compute(() -> sections(study, Sessions.position(study, input)), this::show);
    }

    private static List<Section> sections(Study study, Position position) {
        List<Section> sections = new ArrayList<>();
        for (Summary.Grid grid : new Summary(study, position).tables(table -> true)) {
            List<List<String>> rows = Stream.concat(Stream.of(grid.columns()), grid.rows().stream())
                    .toList();
            sections.add(new Section(
                    grid.title(), Columns.align(rows, "l".repeat(grid.columns().size()))));
        }
        List<String> notes = study.report().notes().stream()
                .map(note -> note.replaceAll("(.{1," + NOTE_WIDTH + "})(?: +|$)", "$1\n")
                        .strip())
                .toList();
        if (!notes.isEmpty()) {
            sections.add(new Section("Notes", notes));
        }
        return sections.isEmpty()
                ? List.of(new Section(study.name() + " has no tables of working.", List.of()))
                : sections;
    }

    private void show(List<Section> sections) {
        StringBuilder all = new StringBuilder();
        List<StyleRange> headings = new ArrayList<>();
        for (Section section : sections) {
            headings.add(new StyleRange(all.length(), section.heading().length(), null, null, SWT.BOLD));
            all.append(section.heading()).append('\n');
            section.lines().forEach(line -> all.append(line).append('\n'));
            all.append('\n');
        }
        if (!text.getText().contentEquals(all)) {
            int top = text.getTopPixel();
            int left = text.getHorizontalPixel();
            text.setText(all.toString());
            text.setStyleRanges(headings.toArray(StyleRange[]::new));
            text.setTopPixel(top);
            text.setHorizontalPixel(left);
        }
    }
}
