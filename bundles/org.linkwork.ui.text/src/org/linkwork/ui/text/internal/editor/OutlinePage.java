package org.linkwork.ui.text.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.ui.text.internal.session.EditorSession;
import org.linkwork.ui.text.internal.session.Reading;

/** The imports, models and members of the text, tied to the caret both ways. */
public final class OutlinePage extends ContentOutlinePage {
    private final EditorSession session;
    private final Consumer<Reading> reader = this::show;
    private final ISelectionChangedListener caretMoved = event -> followCaret();
    private IPostSelectionProvider caret;
    private List<OutlineNode> roots = List.of();
    private boolean isFollowing;

    public OutlinePage(EditorSession session) {
        this.session = session;
    }

    public boolean isClosed() {
        return getControl() != null && getControl().isDisposed();
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new Nodes());
        getTreeViewer().setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels()));
        getTreeViewer().setUseHashlookup(true);
        caret = (IPostSelectionProvider) session.editor().getSelectionProvider();
        caret.addPostSelectionChangedListener(caretMoved);
        session.addReader(reader);
        session.reading().ifPresent(reader);
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!isFollowing && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
            session.editor()
                    .selectAndReveal(node.title().getOffset(), node.title().getLength());
        }
    }

    @Override
    public void dispose() {
        session.removeReader(reader);
        if (caret != null) {
            caret.removePostSelectionChangedListener(caretMoved);
        }
        super.dispose();
    }

    /** Models that the user has collapsed stay so. */
    private void show(Reading reading) {
        TreeViewer tree = getTreeViewer();
        Set<String> collapsed = new HashSet<>();
        roots.stream()
                .filter(node -> !node.children().isEmpty() && !tree.getExpandedState(node))
                .forEach(node -> collapsed.add(node.name()));
        roots = reading.outline();
        isFollowing = true;
        tree.getControl().setRedraw(false);
        tree.setInput(roots);
        tree.setExpandedElements(
                roots.stream().filter(node -> !collapsed.contains(node.name())).toArray());
        tree.getControl().setRedraw(true);
        isFollowing = false;
        followCaret();
    }

    private void followCaret() {
        if (isClosed() || session.reading().isEmpty() || !(caret.getSelection() instanceof ITextSelection text)) {
            return;
        }
        List<OutlineNode> path = new ArrayList<>();
        Optional<OutlineNode> node = holding(roots, text.getOffset());
        for (; node.isPresent(); node = holding(node.get().children(), text.getOffset())) {
            path.add(node.get());
        }
        isFollowing = true;
        getTreeViewer()
                .setSelection(
                        path.isEmpty() ? TreeSelection.EMPTY : new TreeSelection(new TreePath(path.toArray())), true);
        isFollowing = false;
    }

    private static Optional<OutlineNode> holding(List<OutlineNode> nodes, int offset) {
        return nodes.stream().filter(node -> node.holds(offset)).findFirst();
    }

    private static final class Nodes implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return ((OutlineNode) parent).children().toArray();
        }

        @Override
        public Object getParent(Object child) {
            return null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return !((OutlineNode) parent).children().isEmpty();
        }
    }
}
