package org.linkwork.dsl.ide.internal.server;

import com.google.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.FileEdits;
import org.linkwork.dsl.ide.internal.Fix;
import org.linkwork.dsl.ide.internal.Lines;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.fix.Fixes;

/** Quick fixes and renames, as edits for the client to make. */
final class Changes {
    @Inject
    private OpenFiles files;

    List<CodeAction> fixes(Snapshot snapshot, Range range) {
        ITextRegion region = snapshot.lines().getTextRegion(range);
        int from = region.getOffset();
        int to = from + region.getLength();
        List<Fix> fixes = Fixes.between(snapshot, from, to);
        return fixes.stream().map(fix -> action(snapshot, fix)).toList();
    }

    Range renamable(Snapshot snapshot, int offset) {
        try {
            return snapshot.lines()
                    .range(EditorServices.get().renaming(snapshot, offset).region());
        } catch (Refusal refusal) {
            throw failed(refusal);
        }
    }

    WorkspaceEdit rename(Snapshot snapshot, int offset, String newName) {
        try {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            for (FileEdits file :
                    EditorServices.get().renaming(snapshot, offset).to(newName)) {
                requireStorable(file, snapshot.project());
                changes.put(files.address(file.file()), Protocol.edits(file.edits(), new Lines(null, file.text())));
            }
            return new WorkspaceEdit(changes);
        } catch (Refusal refusal) {
            throw failed(refusal);
        }
    }

    /** The client answers for the encoding of a file that it has open. */
    private static void requireStorable(FileEdits file, Project project) throws Refusal {
        Optional<String> reason = project.open().containsKey(file.file()) ? Optional.empty() : file.unstorable();
        if (reason.isPresent()) {
            throw new Refusal(reason.get() + ". Save that file as UTF-8 first.");
        }
    }

    private CodeAction action(Snapshot snapshot, Fix fix) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(new WorkspaceEdit(
                Map.of(files.address(snapshot.file()), Protocol.edits(fix.edits(), snapshot.lines()))));
        return action;
    }

    private static ResponseErrorException failed(Refusal refusal) {
        return new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
    }
}
