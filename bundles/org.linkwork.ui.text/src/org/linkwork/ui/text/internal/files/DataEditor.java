package org.linkwork.ui.text.internal.files;

import org.eclipse.ui.editors.text.TextEditor;

/** The plain text editor for tables and manifests, which it reads and saves as models are. */
public final class DataEditor extends TextEditor {
    public DataEditor() {
        setDocumentProvider(ModelDocuments.INSTANCE);
    }
}
