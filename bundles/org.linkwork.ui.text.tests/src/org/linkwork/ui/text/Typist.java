package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** Works an editor through its widgets, with key events. */
final class Typist {
    final MechTextEditor editor;
    final ModelSession session;
    final ProjectionViewer viewer;

    Typist(MechTextEditor editor) {
        this.editor = editor;
        session = editor.getAdapter(ModelSession.class);
        viewer = (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
        checked();
    }

    /** The visible controls of a type, in all windows. */
    static <T extends Control> Stream<T> controls(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(Control::isVisible)
                .flatMap(Typist::all)
                .filter(type::isInstance)
                .map(type::cast);
    }

    private static Stream<Control> all(Control control) {
        Control[] children = control instanceof Composite parent ? parent.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Typist::all));
    }

    String text() {
        return session.document().get();
    }

    Typist checked() {
        Bench.await("the check", session::isUpToDate);
        return this;
    }

    Typist select(String part) {
        assertTrue(text().contains(part), part);
        editor.selectAndReveal(text().indexOf(part), part.length());
        return this;
    }

    Typist after(String part) {
        assertTrue(text().contains(part), part);
        editor.selectAndReveal(text().indexOf(part) + part.length(), 0);
        return this;
    }

    Typist type(String keys) {
        StyledText widget = viewer.getTextWidget();
        for (char key : keys.replace('\n', SWT.CR).toCharArray()) {
            Event event = new Event();
            event.character = key;
            event.keyCode = key;
            widget.notifyListeners(SWT.KeyDown, event);
        }
        return this;
    }

    Typist run(String command) {
        editor.getAction("org.linkwork.ui.text." + command).run();
        return this;
    }

    Typist undo() {
        viewer.doOperation(ITextOperationTarget.UNDO);
        return this;
    }

    Typist save() {
        editor.doSave(null);
        return this;
    }

    Typist complete(String label) {
        editor.getAction(ITextEditorActionConstants.CONTENT_ASSIST).run();
        return take(label + " ");
    }

    Typist quickFix(String label) {
        viewer.doOperation(ProjectionViewer.QUICK_ASSIST);
        return take(label);
    }

    /** The underlined stretches of text. */
    List<String> underlined() {
        List<String> found = new ArrayList<>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals("org.eclipse.ui.workbench.texteditor.error")) {
                var place = viewer.getAnnotationModel().getPosition(annotation);
                found.add(text().substring(place.offset, place.offset + place.length));
            }
        });
        return found;
    }

    /** Double-clicks a row of the list that has popped up. */
    private Typist take(String start) {
        Supplier<Optional<TableItem>> row = () -> controls(Table.class)
                .filter(table -> table.getShell() != viewer.getTextWidget().getShell())
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(start))
                .findFirst();
        Bench.await("the proposal " + start, () -> row.get().isPresent());
        TableItem item = row.get().orElseThrow();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        return this;
    }
}
