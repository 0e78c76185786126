package org.linkwork.ui.text.internal.files;

import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.ide.ResourceUtil;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.ui.text.internal.build.ModelNature;

/** The platform's shared file buffers, read as the command line reads and written by {@link Saving}. */
public final class ModelDocuments extends TextFileDocumentProvider {
    public static final ModelDocuments INSTANCE = new ModelDocuments();

    private ModelDocuments() {
        super(new UnreadableFiles());
    }

    /** Null hands the element to the parent provider. */
    @Override
    protected FileInfo createFileInfo(Object element) throws CoreException {
        if (element instanceof IEditorInput input
                && UnreadableFiles.obstacle(input).isPresent()) {
            return null;
        }
        if (element instanceof IFileEditorInput input && input.exists()) {
            Encodings.dropStale(input.getFile());
            if (Project.isModel(input.getName())) {
                ModelNature.enableSoon(input.getFile().getProject());
            }
        }
        return super.createFileInfo(element);
    }

    /** The platform refuses a file that has changed on disk, in the way that makes the editor ask. */
    @Override
    protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite) throws CoreException {
        ITextFileBuffer buffer = info.fTextFileBuffer;
        IEditorInput input = (IEditorInput) info.fElement;
        if (Models.localFile(input).isEmpty() || !overwrite && !buffer.isSynchronized()) {
            super.commitFileBuffer(monitor, info, overwrite);
        } else if (buffer.isDirty() || isDeleted(input)) {
            Saving.commit(buffer, Optional.ofNullable(ResourceUtil.getFile(input)));
        }
    }

    /** An element that is not open is the target of Save As. */
    @Override
    protected DocumentProviderOperation createSaveOperation(Object element, IDocument document, boolean overwrite)
            throws CoreException {
        if (document instanceof UnreadableFiles.Blank) {
            throw new CoreException(Status.error("The file was not read, so there is nothing to save."));
        }
        ITextFileBuffer source = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (getFileInfo(element) == null
                && source != null
                && element instanceof IEditorInput target
                && Models.localFile(target).isPresent()) {
            return new DocumentProviderOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Saving.copy(source, Models.path(target), Optional.ofNullable(ResourceUtil.getFile(target)));
                }
            };
        }
        return super.createSaveOperation(element, document, overwrite);
    }
}
