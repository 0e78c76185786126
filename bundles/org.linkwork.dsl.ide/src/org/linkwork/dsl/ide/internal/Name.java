package org.linkwork.dsl.ide.internal;

import java.nio.file.Path;
import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.internal.source.Workspace;

/**
 * A declaration or a use of a name, or the path of an import.
 *
 * @param declaration the name where it is declared; for an import, the start of the file
 */
public record Name(ITextRegion region, String text, Sort sort, boolean isDeclaration, Location declaration) {
    /** Whether both stand for one thing. */
    public boolean meansSameAs(Name other) {
        return declaration.offset() == other.declaration.offset()
                && sort == other.sort
                && Workspace.real(Path.of(declaration.file()))
                        .equals(Workspace.real(Path.of(other.declaration.file())));
    }
}
