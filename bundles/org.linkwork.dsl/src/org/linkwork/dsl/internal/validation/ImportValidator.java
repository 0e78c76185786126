package org.linkwork.dsl.internal.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.linkwork.dsl.internal.scope.Imports;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.source.LanguageCodes;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.mech.ImportDecl;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.ModelDecl;

/** Imports that cannot be read, that go in a circle, or that bring in a name twice. */
public final class ImportValidator extends TopicValidator {
    @Check
    public void checkReadable(MechFile file) {
        Imports.of(file).problems().forEach(this::report);
    }

    @Check
    public void checkNoCycle(ImportDecl declaration) {
        MechFile own = Models.file(declaration);
        MechFile imported = Imports.of(own).files().get(declaration);
        Deque<ImportDecl> trail = new ArrayDeque<>(List.of(declaration));
        if (imported == null || !leadsTo(imported, own, trail, new HashSet<>())) {
            return;
        }
        String circle = trail.stream().map(ImportValidator::fileName).collect(Collectors.joining(" imports "));
        String message = "the imports go in a circle: " + circle + " imports " + fileName(own);
        Problem problem = Problem.at(Imports.pathSpan(declaration), LanguageCodes.IMPORT_CYCLE, message)
                .withHint("move what they share into a file of its own");
        report(
                imported == own
                        ? problem.withHint("a file need not import itself")
                        : problem.withNote(Imports.pathSpan(trail.getLast()), "the circle closes here"));
    }

    @Check
    public void checkNoClash(ImportDecl declaration) {
        Imports imports = Imports.of(declaration);
        MechFile imported = imports.files().get(declaration);
        for (ModelDecl model : imported == null ? List.<ModelDecl>of() : imported.getModels()) {
            ModelDecl first = imports.models().getOrDefault(model.getName(), model);
            if (Models.file(first) != imported) {
                String message = "the model '" + model.getName() + "' is declared in both " + fileName(first) + " and "
                        + fileName(model);
                report(Problem.at(Imports.pathSpan(declaration), LanguageCodes.NAME_CLASH, message)
                        .withHint("rename one of them")
                        .withNote(Span.name(first), "one is declared here")
                        .withNote(Span.name(model), "the other here"));
            }
        }
    }

    private static boolean leadsTo(MechFile from, MechFile goal, Deque<ImportDecl> trail, Set<MechFile> seen) {
        if (from == goal || !seen.add(from)) {
            return from == goal;
        }
        for (Map.Entry<ImportDecl, MechFile> next : Imports.of(from).files().entrySet()) {
            trail.addLast(next.getKey());
            if (leadsTo(next.getValue(), goal, trail, seen)) {
                return true;
            }
            trail.removeLast();
        }
        return false;
    }

    private static String fileName(EObject part) {
        return SourceFile.of(part).path().getFileName().toString();
    }
}
