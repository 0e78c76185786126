package org.linkwork.ui.text.internal.refactor;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.ContentStamp;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.UndoTextFileChange;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.edits.UndoEdit;
import org.linkwork.ui.text.internal.files.Saving;

/** A change of a file that is then saved as the editor saves, unless it had unsaved changes already. So is its undo. */
final class SavedChange extends TextFileChange {
    /** The platform's own part of a change, which leaves the buffer unsaved. */
    private interface Edit {
        Change perform() throws CoreException;
    }

    SavedChange(IFile file) {
        super(file.getName(), file);
        setSaveMode(LEAVE_DIRTY);
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
        return saving(getFile(), () -> super.perform(monitor));
    }

    @Override
    protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
        return new Undo(getFile(), edit, stamp);
    }

    private static Change saving(IFile file, Edit edit) throws CoreException {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        buffers.connect(file.getFullPath(), LocationKind.IFILE, null);
        try {
            ITextFileBuffer buffer = buffers.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
            boolean wasSaved = !buffer.isDirty();
            Change undo = edit.perform();
            if (wasSaved) {
                save(buffer, file);
            }
            return undo;
        } finally {
            buffers.disconnect(file.getFullPath(), LocationKind.IFILE, null);
        }
    }

    /** The user has been warned of each file that must become UTF-8. */
    private static void save(ITextFileBuffer buffer, IFile file) throws CoreException {
        if (!Charset.forName(buffer.getEncoding())
                .newEncoder()
                .canEncode(buffer.getDocument().get())) {
            buffer.setEncoding(StandardCharsets.UTF_8.name());
        }
        try {
            Saving.commit(buffer, Optional.of(file));
        } catch (CoreException failure) {
            // An open editor would otherwise keep its part of a rename that has failed.
            Display.getDefault().syncCall(() -> {
                buffer.revert(null);
                return buffer;
            });
            throw failure;
        }
    }

    private static final class Undo extends UndoTextFileChange {
        private final IFile file;

        Undo(IFile file, UndoEdit edit, ContentStamp stamp) {
            super(file.getName(), file, edit, stamp, LEAVE_DIRTY);
            this.file = file;
        }

        @Override
        public Change perform(IProgressMonitor monitor) throws CoreException {
            return saving(file, () -> super.perform(monitor));
        }

        @Override
        protected Change createUndoChange(UndoEdit edit, ContentStamp stamp) {
            return new Undo(file, edit, stamp);
        }
    }
}
