package org.linkwork.dsl.ide.internal.diagram;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.analysis.linkage.internal.schema.GuideSchemas;
import org.linkwork.analysis.linkage.internal.schema.LinkSchemas;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.symbol.Occurrence;
import org.linkwork.dsl.internal.symbol.Symbols;
import org.linkwork.dsl.mech.ElementDecl;
import org.linkwork.dsl.mech.MechFile;
import org.linkwork.dsl.mech.Member;
import org.linkwork.dsl.mech.PropertyDecl;
import org.linkwork.dsl.mech.Reference;

/** Deletes elements, and every member of the file that cannot stand without them. Comments stay. */
public record Deletion(Set<Site> sites) implements DiagramEdit {
    @Override
    public List<ReplaceRegion> plan(ModelText model) throws Refusal {
        Set<Member> gone = new LinkedHashSet<>();
        for (Site site : sites) {
            if (model.own(model.written(site), site.element()) instanceof Member member) {
                gone.add(member);
            }
        }
        if (gone.isEmpty()) {
            throw new Refusal("Select an element to delete.");
        }
        Set<Reference> corners = new HashSet<>();
        List<ElementDecl> elements = Models.members(model.declaration().getBody(), ElementDecl.class);
        for (int known = -1; known < gone.size() + corners.size(); ) {
            known = gone.size() + corners.size();
            addUsers(model.document().root(), gone, corners);
            elements.stream()
                    .filter(element -> isStranded(element, elements, gone))
                    .forEach(gone::add);
        }
        Erasure erasure = new Erasure(model.text());
        corners.forEach(erasure::argument);
        gone.forEach(erasure::member);
        return erasure.edits();
    }

    private static void addUsers(MechFile file, Set<Member> gone, Set<Reference> corners) {
        for (Occurrence use : Symbols.in(file)) {
            if (!use.isDeclaration() && EcoreUtil.isAncestor(gone, use.symbol().declaration())) {
                EObject user = NodeModelUtils.findActualSemanticObjectFor(
                        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(file), use.offset()));
                Member member = EcoreUtil2.getContainerOfType(user, Member.class);
                if (user instanceof Reference corner && isSpare(corner)) {
                    corners.add(corner);
                } else if (member instanceof PropertyDecl && Models.owner(member) instanceof Member element) {
                    gone.add(element);
                } else if (member != null) {
                    gone.add(member);
                }
            }
        }
    }

    /** A plate that is shaped by the drawing can lose any pin but the two that give its axes. */
    private static boolean isSpare(Reference corner) {
        return corner.eContainer() instanceof ElementDecl link
                && link.getKind().equals(LinkSchemas.LINK.kind())
                && link.getReferences().indexOf(corner) > 1
                && Stream.of(LinkSchemas.SIDES, LinkSchemas.SHAPE)
                        .allMatch(shape -> Revision.property(link, shape.name()).isEmpty());
    }

    /** A slot whose pin has lost its last link, or a block that has lost its guide: neither could be seen. */
    private static boolean isStranded(ElementDecl element, List<ElementDecl> all, Set<Member> gone) {
        String name = head(element);
        Stream<ElementDecl> supports = Stream.empty();
        if (element.getKind().equals(GuideSchemas.SLOT.kind())) {
            supports = all.stream()
                    .filter(other -> other.getReferences().stream()
                                    .anyMatch(pin -> pin.getText().equals(name))
                            || head(other).equals(name)
                                    && List.of("point", "ground").contains(other.getKind()));
        } else if (element.getKind().equals(LinkSchemas.LINK.kind())
                && element.getReferences().size() < 2) {
            supports = all.stream()
                    .filter(other -> other.getKind().equals(GuideSchemas.SLIDER.kind())
                            && head(other).equals(name));
        }
        List<ElementDecl> found = supports.toList();
        return !found.isEmpty() && gone.containsAll(found);
    }

    private static String head(ElementDecl element) {
        return element.getHeads().isEmpty() ? "" : element.getHeads().get(0).getText();
    }
}
