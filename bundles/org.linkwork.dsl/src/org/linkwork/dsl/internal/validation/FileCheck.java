package org.linkwork.dsl.internal.validation;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.CheckMode;
import org.linkwork.core.diagnostic.Cancellation;
import org.linkwork.dsl.internal.scope.Imports;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.Problems;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.syntax.SyntaxErrors;
import org.linkwork.dsl.mech.MechFile;

/** What is wrong with a file before anything is evaluated: its syntax errors, or else what the fast checks find. */
public final class FileCheck {
    private final List<Problem> problems;

    private FileCheck(XtextResource resource) {
        MechFile root = Imports.root(resource);
        problems = Models.parses(root) ? validate(resource, root) : SyntaxErrors.of(resource);
    }

    /** The check of the file that holds a part. */
    public static FileCheck of(EObject part) {
        XtextResource resource = (XtextResource) part.eResource();
        return resource.getCache().get(FileCheck.class, resource, () -> new FileCheck(resource));
    }

    public List<Problem> problems() {
        return problems;
    }

    /** Whether a declaration of this file is free of such errors. */
    public boolean isSound(EObject declaration) {
        if (!Models.parses(declaration)) {
            return false;
        }
        return problems.stream().filter(Problem::isError).noneMatch(error -> Span.of(declaration)
                .contains(error.span()));
    }

    private static List<Problem> validate(XtextResource resource, MechFile root) {
        FastValidator validator = resource.getResourceServiceProvider().get(FastValidator.class);
        Problems found = new Problems();
        Map<Object, Object> context = new HashMap<>(Map.of(Problems.class, found, CheckMode.KEY, CheckMode.FAST_ONLY));
        DiagnosticChain unused = new BasicDiagnostic();
        validator.validate(root, unused, context);
        for (Iterator<EObject> parts = root.eAllContents(); parts.hasNext() && !found.isFull(); ) {
            Cancellation.check();
            validator.validate(parts.next(), unused, context);
        }
        return found.all();
    }
}
