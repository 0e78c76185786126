package org.linkwork.ui.text.internal.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.linkwork.dsl.ide.internal.Brackets;
import org.linkwork.dsl.ide.internal.Texts;

/** Closes a parenthesis or square bracket as it is opened, types over the closing one, and deletes an empty pair. */
final class AutoClose implements IAutoEditStrategy {
    private final String opener;
    private final String closer;

    AutoClose(String opener, String closer) {
        this.opener = opener;
        this.closer = closer;
    }

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length == 0 && opener.equals(command.text)) {
            open(document.get(), command);
        } else if (command.length == 0 && closer.equals(command.text)) {
            close(document.get(), command);
        } else if (command.length == 1 && "".equals(command.text)) {
            delete(document.get(), command);
        }
    }

    /** Not in front of a value, which the user is about to enclose, nor while a closing one lacks its partner. */
    private void open(String text, DocumentCommand command) {
        char next = command.offset < text.length() ? text.charAt(command.offset) : ' ';
        if ((Character.isWhitespace(next) || ")]},".indexOf(next) >= 0)
                && Brackets.isCode(text, command.offset)
                && unclosed(text) >= 0) {
            command.text += closer;
            command.caretOffset = command.offset + 1;
            command.shiftsCaret = false;
        }
    }

    /** From a blank line, it also reaches the closing one that Enter has moved down. */
    private void close(String text, DocumentCommand command) {
        int lineStart = Texts.lineStart(text, command.offset);
        boolean isBlank = text.substring(lineStart, command.offset).isBlank();
        int next = isBlank
                ? text.length() - text.substring(command.offset).stripLeading().length()
                : command.offset;
        if (text.startsWith(closer, next) && Brackets.isCode(text, command.offset) && unclosed(text) <= 0) {
            command.offset = isBlank ? lineStart : next;
            command.length = next + 1 - command.offset;
            command.text = (isBlank ? Texts.indentation(text, next) : "") + closer;
        }
    }

    private void delete(String text, DocumentCommand command) {
        if (text.startsWith(opener + closer, command.offset)
                && Brackets.isCode(text, command.offset)
                && unclosed(text) <= 0) {
            command.length++;
        }
    }

    private int unclosed(String text) {
        return Brackets.unclosed(text, opener, closer);
    }
}
