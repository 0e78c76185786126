package org.linkwork.ui.text.internal.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Comments;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.OutlineNode;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.editor.OutlineLabels;
import org.linkwork.ui.text.internal.menu.Actions;
import org.linkwork.ui.text.internal.refactor.ReferencesView;
import org.linkwork.ui.text.internal.refactor.RenameWizard;
import org.linkwork.ui.text.internal.session.EditorSession;

/** The editor's own commands. Their names, keys and main menu entries are in plugin.xml. */
public final class SourceActions {
    private final ITextEditor editor;
    private final EditorSession session;

    /** A command, which may say in the status line why it does nothing. */
    private interface Command {
        void run() throws Refusal;
    }

    public SourceActions(ITextEditor editor, EditorSession session) {
        this.editor = editor;
        this.session = session;
    }

    public void register() {
        register("format", this::format);
        register("toggleComment", this::toggleComment);
        register("openDeclaration", this::openDeclaration);
        register("findReferences", () -> ReferencesView.search(session, caret().getOffset()));
        register("rename", () -> RenameWizard.open(session, caret().getOffset()));
        register("quickOutline", this::quickOutline);
    }

    public void fill(IMenuManager menu) {
        fill(menu, ITextEditorActionConstants.GROUP_OPEN, List.of("openDeclaration", "findReferences", "quickOutline"));
        fill(menu, ITextEditorActionConstants.GROUP_EDIT, List.of("toggleComment", "format", "rename"));
    }

    private void fill(IMenuManager menu, String group, List<String> names) {
        for (String name : names) {
            menu.appendToGroup(
                    group,
                    new CommandContributionItem(new CommandContributionItemParameter(
                            editor.getSite(), null, Plugin.ID + "." + name, CommandContributionItem.STYLE_PUSH)));
        }
    }

    private void register(String name, Command command) {
        IAction action = Actions.of(name, () -> {
            try {
                command.run();
            } catch (Refusal refusal) {
                editor.getAdapter(IEditorStatusLine.class).setMessage(true, refusal.getMessage(), null);
            }
        });
        action.setActionDefinitionId(Plugin.ID + "." + name);
        editor.setAction(action.getActionDefinitionId(), action);
    }

    private void format() throws Refusal {
        Snapshot snapshot = session.snapshot();
        Optional<List<ReplaceRegion>> edits = Waiting.on(
                        "Formatting", () -> EditorServices.get().format(snapshot))
                .orElse(Optional.of(List.of()));
        List<ReplaceRegion> found = edits.orElseThrow(() -> new Refusal("A text with syntax errors is not formatted."));
        if (snapshot.text().equals(session.document().get())) {
            session.apply(found);
        }
    }

    private void toggleComment() {
        ITextSelection lines = caret();
        session.apply(Comments.toggle(session.snapshot().text(), lines.getOffset(), lines.getLength()));
    }

    private void openDeclaration() throws Refusal {
        Hyperlinks.follow(
                session,
                EditorServices.get()
                        .declaration(session.snapshot(), caret().getOffset())
                        .orElseThrow(() -> new Refusal("There is no declared name at the caret.")));
    }

    private void quickOutline() {
        var dialog = new ElementListSelectionDialog(editor.getSite().getShell(), new OutlineLabels());
        dialog.setTitle("Quick Outline");
        dialog.setMessage("Type a name (* for any text):");
        dialog.setHelpAvailable(false);
        dialog.setElements(EditorServices.get().outline(session.snapshot()).stream()
                .flatMap(OutlineNode::withDescendants)
                .toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof OutlineNode node) {
            editor.selectAndReveal(node.title().getOffset(), node.title().getLength());
        }
    }

    private ITextSelection caret() {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }
}
