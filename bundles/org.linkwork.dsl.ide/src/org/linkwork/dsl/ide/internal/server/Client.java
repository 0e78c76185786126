package org.linkwork.dsl.ide.internal.server;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;

/** What the client says it can do. It may say nothing at all. */
final class Client {
    private final Optional<ClientCapabilities> capabilities;

    Client(ClientCapabilities capabilities) {
        this.capabilities = Optional.ofNullable(capabilities);
    }

    boolean preparesRename() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(text -> text.getRename())
                .map(rename -> rename.getPrepareSupport())
                .orElse(false);
    }

    boolean watchesFiles() {
        return capabilities
                .map(ClientCapabilities::getWorkspace)
                .map(workspace -> workspace.getDidChangeWatchedFiles())
                .map(watching -> watching.getDynamicRegistration())
                .orElse(false);
    }

    /** A client without snippets gets the same text with no stops in it. */
    void adapt(CompletionItem item) {
        if (item.getInsertTextFormat() == InsertTextFormat.Snippet && !takesSnippets()) {
            item.getTextEdit().getLeft().setNewText(item.getInsertText());
            item.setInsertTextFormat(InsertTextFormat.PlainText);
        }
        item.setInsertText(null);
    }

    private boolean takesSnippets() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false);
    }
}
