package org.linkwork.dsl.internal.source;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.MechPackage;
import org.linkwork.dsl.mech.ModelDecl;
import org.linkwork.dsl.mech.PlaceDecl;
import org.linkwork.dsl.mech.Reference;

/** A stretch of a source file. */
public record Span(SourceFile file, int offset, int length) {
    /** All of a part of a model, without the comments around it. */
    public static Span of(EObject part) {
        return of(part, NodeModelUtils.findActualNodeFor(part));
    }

    /** One feature of a part; the whole part if that feature is not written. */
    public static Span of(EObject part, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(part, feature);
        return nodes.isEmpty() ? of(part) : of(part, nodes.get(0));
    }

    /** The kind and heads of an element, the kind and name of a model; all of anything else. */
    public static Span header(EObject part) {
        if (part instanceof ModelDecl) {
            return of(part, MechPackage.Literals.MODEL_DECL__KIND).to(of(part, MechPackage.Literals.MODEL_DECL__NAME));
        }
        if (part instanceof ElementDecl element) {
            Span kind = of(part, MechPackage.Literals.ELEMENT_DECL__KIND);
            List<Reference> heads = element.getHeads();
            return heads.isEmpty() ? kind : kind.to(of(heads.get(heads.size() - 1)));
        }
        return part instanceof PlaceDecl place ? of(part).to(of(place.getUse())) : of(part);
    }

    /** The value of a part's {@code name} feature. */
    public static Span name(EObject part) {
        EStructuralFeature name = part.eClass().getEStructuralFeature("name");
        return name == null ? of(part) : of(part, name);
    }

    private static Span of(EObject part, INode node) {
        return new Span(SourceFile.of(part), node.getOffset(), node.getLength());
    }

    public int end() {
        return offset + length;
    }

    /** From the start of this to the end of the other. */
    public Span to(Span other) {
        return new Span(file, offset, other.end() - offset);
    }

    public boolean contains(Span other) {
        return file == other.file && offset <= other.offset && other.end() <= end();
    }

    public String text() {
        return file.text().substring(offset, end());
    }

    public Location location() {
        return file.locate(offset, length);
    }

    /** The text of the {@code ///} lines above. */
    public String documentation() {
        return file.documentationAbove(offset);
    }
}
