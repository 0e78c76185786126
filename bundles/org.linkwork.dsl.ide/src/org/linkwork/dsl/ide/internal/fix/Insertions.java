package org.linkwork.dsl.ide.internal.fix;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.dsl.ide.internal.structure.Part;

/** Where new members go, in the layout and line ends of the text around. */
final class Insertions {
    private Insertions() {}

    /** After a member of a block, or first in it when there is none to follow. */
    static ReplaceRegion member(String text, Part block, Optional<Part> after, String member) {
        if (!block.hasBody()) {
            return new ReplaceRegion(block.headerEnd(), 0, " { " + member + " }");
        }
        int from = after.map(Part::end).orElse(block.open() + 1);
        int lineEnd = Texts.lineEnd(text, from);
        if (block.close() >= 0 && block.close() < lineEnd) {
            String tail = text.charAt(from) == '}' ? " " : "";
            boolean isFirstOfSeveral = after.isEmpty() && !block.children().isEmpty();
            return new ReplaceRegion(
                    from, 0, (after.isPresent() ? ", " : " ") + member + (isFirstOfSeveral ? "," : tail));
        }
        String indentation = after.or(() -> block.children().stream().findFirst())
                .filter(sibling -> sibling.start() > Texts.lineEnd(text, block.open()))
                .map(sibling -> Texts.indentation(text, sibling.start()))
                .orElse(Texts.indentation(text, block.start()) + Texts.INDENT);
        // What else stands on the line may run on to the next.
        boolean endsLine = text.substring(from, lineEnd).matches("[\\s,]*(//.*)?");
        return new ReplaceRegion(
                endsLine ? lineEnd : from, 0, Texts.lineSeparator(text) + indentation + member + (endsLine ? "" : ","));
    }

    static Optional<Part> last(Part block, Predicate<Part> wanted) {
        return block.children().stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
