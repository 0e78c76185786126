package org.linkwork.dsl.internal.symbol;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.syntax.MechValueConverters;
import org.linkwork.dsl.mech.Expression;
import org.linkwork.dsl.mech.Index;
import org.linkwork.dsl.mech.NameRef;
import org.linkwork.dsl.mech.Reference;
import org.linkwork.dsl.mech.Selection;

/** One name of a dotted name, and where it starts. */
record Segment(String name, int offset, int length) {
    static List<Segment> of(Reference reference) {
        List<Segment> segments = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(reference).getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getLength() > 0 && !leaf.getText().equals(".")) {
                segments.add(new Segment(MechValueConverters.name(leaf.getText()), leaf.getOffset(), leaf.getLength()));
            }
        }
        return segments;
    }

    /** The names of a path. An index after a name is passed over, as in the partner of a join. */
    static List<Segment> of(Expression expression) {
        if (expression instanceof Index index) {
            return of(index.getTarget());
        }
        List<Segment> segments = new ArrayList<>();
        String name = expression instanceof NameRef first ? first.getName() : null;
        if (expression instanceof Selection selection) {
            segments.addAll(of(selection.getTarget()));
            name = segments.isEmpty() ? null : selection.getName();
        }
        if (name != null) {
            Span span = Span.name(expression);
            segments.add(new Segment(name, span.offset(), span.length()));
        }
        return segments;
    }
}
