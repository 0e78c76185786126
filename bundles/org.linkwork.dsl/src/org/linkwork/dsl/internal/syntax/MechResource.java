package org.linkwork.dsl.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.linkwork.core.io.TextFile;

/** A .mech file, in whichever encoding it was saved. */
public final class MechResource extends LazyLinkingResource {
    @Override
    protected Reader createReader(InputStream input) throws IOException {
        return input instanceof LazyStringInputStream
                ? super.createReader(input)
                : new StringReader(TextFile.read(input).text());
    }
}
