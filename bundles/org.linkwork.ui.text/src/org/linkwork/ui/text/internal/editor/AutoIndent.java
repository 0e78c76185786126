package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.linkwork.dsl.ide.internal.Brackets;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.ui.text.internal.Plugin;

/** Indents a new line, closes a block that Enter opens, and lines a closing brace up with its block. */
final class AutoIndent implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        try {
            if (command.text == null) {
                return;
            }
            if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
                newLine(document, command);
            } else if (command.text.equals("}")) {
                closingBrace(document, command);
            }
        } catch (BadLocationException outside) {
            Plugin.log("Cannot indent", outside);
        }
    }

    private static void newLine(IDocument document, DocumentCommand command) throws BadLocationException {
        String text = document.get();
        IRegion line = document.getLineInformationOfOffset(command.offset);
        int end = command.offset + command.length;
        IRegion lastLine = document.getLineInformationOfOffset(end);
        String rest = text.substring(end, Math.max(end, lastLine.getOffset() + lastLine.getLength()));
        String own = Texts.indentation(text, command.offset);
        String lineEnd = command.text;
        command.length += rest.length() - rest.stripLeading().length();
        int opener = Brackets.opener(text, command.offset);
        if (opener < line.getOffset()) {
            boolean closes = opener >= 0 && Brackets.startsWithCloser(rest);
            int kept = Math.min(own.length(), command.offset - line.getOffset());
            boolean atStart = kept < own.length();
            command.text = lineEnd + (closes ? Texts.indentation(text, opener) : own);
            command.offset -= atStart ? kept : 0;
            command.length += atStart ? kept : 0;
            return;
        }
        command.text = lineEnd + own + (own.startsWith("\t") ? "\t" : Texts.INDENT);
        boolean adds = rest.isBlank() && text.charAt(opener) == '{' && Brackets.openBraces(text) > 0;
        if (adds || Brackets.startsWithCloser(rest)) {
            command.caretOffset = command.offset + command.text.length();
            command.shiftsCaret = false;
            command.text += lineEnd + own + (adds ? "}" : "");
        }
    }

    private static void closingBrace(IDocument document, DocumentCommand command) throws BadLocationException {
        String text = document.get();
        int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
        int opener = Brackets.opener(text, command.offset);
        if (opener >= 0 && text.substring(lineStart, command.offset).isBlank()) {
            command.length += command.offset - lineStart;
            command.offset = lineStart;
            command.text = Texts.indentation(text, opener) + "}";
            String rest = text.substring(command.offset + command.length);
            if (rest.stripLeading().startsWith("}") && Brackets.openBraces(text) <= 0) {
                // The brace that Enter supplied is typed over.
                command.length += rest.indexOf('}') + 1;
            }
        }
    }
}
