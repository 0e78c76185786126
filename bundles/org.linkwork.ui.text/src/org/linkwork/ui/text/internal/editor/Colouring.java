package org.linkwork.ui.text.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.dsl.ide.internal.Tint;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.session.EditorSession;
import org.linkwork.ui.text.internal.session.Reading;

/**
 * Colours tokens at each keystroke, and names once a check has resolved them. In between, names keep their colours
 * and move with the text.
 */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private static final String KEY = Plugin.ID + ".colour.";

    private final ITextViewer viewer;
    private final ColorRegistry colours = JFaceResources.getColorRegistry();
    private IDocument document;
    private List<Tint> names = List.of();
    private List<Tint> tints = List.of();

    Colouring(ITextViewer viewer, EditorSession session) {
        this.viewer = viewer;
        session.addReader(this::resolved);
        IPropertyChangeListener themeChanged = event -> {
            if (event.getProperty().startsWith(KEY)) {
                viewer.invalidateTextPresentation();
            }
        };
        colours.addListener(themeChanged);
        viewer.getTextWidget().addDisposeListener(event -> colours.removeListener(themeChanged));
    }

    @Override
    public void setDocument(IDocument shown) {
        if (document != shown) {
            document = shown;
            names = List.of();
            tints = merged();
        }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        List<Tint> before = moved(tints, event);
        names = moved(names, event);
        tints = merged();
        int start = event.getOffset();
        return difference(before, tints, start, start + inserted(event));
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Tint tint : tints) {
            int from = Math.max(tint.offset(), damage.getOffset());
            int to = Math.min(tint.end(), end);
            if (from < to) {
                String key = KEY + tint.sort().name().toLowerCase(Locale.ROOT);
                presentation.addStyleRange(new StyleRange(from, to - from, colours.get(key), null, font(tint.sort())));
            }
        }
    }

    private void resolved(Reading reading) {
        List<Tint> before = tints;
        names = reading.names();
        tints = merged();
        if (!tints.equals(before)) {
            viewer.invalidateTextPresentation();
        }
    }

    private List<Tint> merged() {
        return document == null ? List.of() : EditorServices.colours(document.get(), names);
    }

    private static int font(Sort sort) {
        return switch (sort) {
            case KEYWORD, MODEL -> SWT.BOLD;
            case PARAMETER -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
    }

    /** The tints in their places after a change. */
    private static List<Tint> moved(List<Tint> old, DocumentEvent change) {
        int shift = inserted(change) - change.getLength();
        List<Tint> kept = new ArrayList<>();
        for (Tint tint : old) {
            if (tint.end() <= change.getOffset()) {
                kept.add(tint);
            } else if (tint.offset() >= change.getOffset() + change.getLength()) {
                kept.add(new Tint(tint.offset() + shift, tint.length(), tint.sort()));
            } else {
                int from = Math.min(tint.offset(), change.getOffset());
                kept.add(new Tint(from, Math.max(tint.end() + shift, change.getOffset()) - from, tint.sort()));
            }
        }
        return kept;
    }

    private static int inserted(DocumentEvent change) {
        return change.getText() == null ? 0 : change.getText().length();
    }

    /** The least region that holds start to end and every tint that is in only one of the lists. */
    private static IRegion difference(List<Tint> before, List<Tint> after, int start, int end) {
        Set<Tint> old = new HashSet<>(before);
        List<Tint> changed = new ArrayList<>();
        after.stream().filter(tint -> !old.remove(tint)).forEach(changed::add);
        changed.addAll(old);
        int from = changed.stream().mapToInt(Tint::offset).reduce(start, Math::min);
        int to = changed.stream().mapToInt(Tint::end).reduce(end, Math::max);
        return new Region(from, to - from);
    }
}
