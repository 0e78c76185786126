package org.linkwork.ui.text.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.linkwork.core.io.TextFile;

/** Tells the platform a file's encoding from its bytes. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final QualifiedName[] OPTIONS = {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};

    @Override
    public int describe(InputStream contents, IContentDescription description) {
        if (description != null) {
            describeEncoding(contents, description);
        }
        return INDETERMINATE;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return OPTIONS.clone();
    }

    private static void describeEncoding(InputStream contents, IContentDescription description) {
        TextFile file;
        try {
            file = TextFile.read(contents);
        } catch (IOException notText) {
            return;
        }
        String charset = Encodings.name(file);
        if (!charset.equals(Encodings.USUAL)) {
            set(description, IContentDescription.CHARSET, charset);
        } else if (file.hasByteOrderMark()) {
            set(description, IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
        }
    }

    private static <T> void set(IContentDescription description, QualifiedName key, T value) {
        if (description.isRequested(key)) {
            description.setProperty(key, value);
        }
    }
}
