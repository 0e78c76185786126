package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Texts;

/**
 * Adds a piece to a mechanism, with the pins it needs. A file with no model gets a mechanism, named after it.
 *
 * @param input the pose on screen; empty for the start
 * @param resolution the least length that matters, in metres
 */
public record Addition(Piece piece, List<Pick> picks, OptionalDouble input, double resolution) implements DiagramEdit {
    @Override
    public List<ReplaceRegion> plan(ModelText model) throws Refusal {
        if (model.find().isPresent() || !model.takesLinks()) {
            return new Construction(model, this).edits();
        }
        String text = model.text();
        String lineEnd = Texts.lineSeparator(text);
        String name = FreshNames.ofModel(model.snapshot().file());
        String gap = text.isEmpty() || Texts.lineStart(text, text.length()) == text.length() ? "" : lineEnd;
        ModelText started = new ModelText(
                model.snapshot().withText(text + gap + "mechanism " + name + " {" + lineEnd + "}" + lineEnd), name);
        String whole = Texts.apply(started.text(), new Construction(started, this).edits());
        return List.of(new ReplaceRegion(text.length(), 0, whole.substring(text.length())));
    }
}
