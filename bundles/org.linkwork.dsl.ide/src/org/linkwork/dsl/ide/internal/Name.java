package org.linkwork.dsl.ide.internal;

import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.source.Workspace;

/**
 * A declaration or a use of a name, or the path of an import.
 *
 * @param declared the name where it is declared; for an import, the start of the file
 */
public record Name(ITextRegion region, String text, Sort sort, boolean isDeclaration, Span declared) {
    /** Made on demand, since each location holds a copy of its line. */
    public Location declaration() {
        return declared.location();
    }

    /** Whether both stand for one thing. */
    public boolean meansSameAs(Name other) {
        return declared.offset() == other.declared.offset()
                && sort == other.sort
                && Workspace.real(declared.file().path())
                        .equals(Workspace.real(other.declared.file().path()));
    }
}
