package org.linkwork.ui.text.internal.files;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.linkwork.ui.text.internal.build.ModelNature;

/** The platform's shared file buffers, made to keep each file's encoding. */
public final class ModelDocuments extends TextFileDocumentProvider {
    public static final ModelDocuments INSTANCE = new ModelDocuments();

    private ModelDocuments() {}

    @Override
    protected FileInfo createFileInfo(Object element) throws CoreException {
        if (element instanceof IFileEditorInput input && input.exists()) {
            IFile file = input.getFile();
            Encodings.align(file);
            ModelNature.enableSoon(file.getProject());
        }
        return super.createFileInfo(element);
    }

    /** A file outside the workspace has no settings, so its buffer is told for this one save. */
    @Override
    protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite) throws CoreException {
        if (info.fElement instanceof IFileEditorInput) {
            super.commitFileBuffer(monitor, info, overwrite);
            return;
        }
        info.fTextFileBuffer.setEncoding(info.fTextFileBuffer.getEncoding());
        super.commitFileBuffer(monitor, info, overwrite);
        info.fTextFileBuffer.setEncoding(null);
    }
}
