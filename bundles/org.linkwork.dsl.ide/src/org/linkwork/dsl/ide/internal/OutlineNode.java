package org.linkwork.dsl.ide.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.util.ITextRegion;

/**
 * An import, a model or a member.
 *
 * @param title the part of the text to select for it
 */
public record OutlineNode(
        String name, String detail, Sort sort, ITextRegion extent, ITextRegion title, List<OutlineNode> children) {
    public boolean holds(int offset) {
        return extent.getOffset() <= offset && offset <= extent.getOffset() + extent.getLength();
    }

    public Stream<OutlineNode> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(OutlineNode::withDescendants));
    }
}
