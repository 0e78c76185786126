package org.linkwork.dsl.internal.symbol;

import org.eclipse.emf.ecore.EObject;
import org.linkwork.dsl.internal.source.SourceFile;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.syntax.MechValueConverters;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.MechPackage;

/**
 * Something that has a name.
 *
 * @param declaration a ModelDecl, ParamDecl, OutputDecl, ElementDecl, PlaceDecl, Repeat or, for a file, its MechFile
 * @param span where its name is declared; the start of a file
 */
public record Symbol(Sort sort, String name, EObject declaration, Span span) {
    /** What a symbol is. */
    public enum Sort {
        MODEL,
        PARAM,
        OUTPUT,
        ELEMENT,
        PLACEMENT,
        COUNTER,
        FILE
    }

    public static Symbol of(EObject declaration) {
        if (declaration instanceof MechFile) {
            SourceFile file = SourceFile.of(declaration);
            return new Symbol(Sort.FILE, file.path().getFileName().toString(), declaration, new Span(file, 0, 0));
        }
        Span span = declaration instanceof ElementDecl element
                ? Span.of(element.getHeads().get(0))
                : Span.name(declaration);
        return new Symbol(sortOf(declaration), MechValueConverters.name(span.text()), declaration, span);
    }

    private static Sort sortOf(EObject declaration) {
        return switch (declaration.eClass().getClassifierID()) {
            case MechPackage.MODEL_DECL -> Sort.MODEL;
            case MechPackage.PARAM_DECL -> Sort.PARAM;
            case MechPackage.OUTPUT_DECL -> Sort.OUTPUT;
            case MechPackage.PLACE_DECL -> Sort.PLACEMENT;
            case MechPackage.REPEAT -> Sort.COUNTER;
            default -> Sort.ELEMENT;
        };
    }
}
