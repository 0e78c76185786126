package org.linkwork.dsl.internal.eval;

import org.eclipse.emf.ecore.EObject;
import org.linkwork.dsl.internal.scope.DottedPath;
import org.linkwork.dsl.internal.value.Datum;

/** Gives names their values. */
interface Names {
    /**
     * The value of a path, with its selections applied; a failed term when it has none.
     *
     * @param indexed whether an index follows, which a plain parameter could not take
     */
    Term<Datum> value(DottedPath path, boolean indexed);

    /** Whether a name is declared by the writer, and so is not to be read as a bare word. */
    boolean declares(String name, EObject use);
}
