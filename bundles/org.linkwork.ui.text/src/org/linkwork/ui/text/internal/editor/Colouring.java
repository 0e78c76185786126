package org.linkwork.ui.text.internal.editor;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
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
import org.linkwork.dsl.ide.internal.Texts;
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
    /** A longer line stays plain: the time to lay one out grows as its length times its colours. */
    private static final int LONGEST_LINE = 2000;

    private final ITextViewer viewer;
    private final ColorRegistry colours = JFaceResources.getColorRegistry();
    private IDocument document;
    private String text = "";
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
        document = shown;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        List<Tint> before = catchUp();
        int inserted = event.getText() == null ? 0 : event.getText().length();
        return difference(before, tints, event.getOffset(), event.getOffset() + inserted);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        catchUp();
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        int lineEnd = -1;
        boolean isLong = false;
        for (Tint tint : tints) {
            if (tint.offset() > lineEnd) {
                lineEnd = Texts.lineEnd(text, tint.offset());
                isLong = lineEnd - Texts.lineStart(text, tint.offset()) > LONGEST_LINE;
            }
            int from = Math.max(tint.offset(), damage.getOffset());
            int to = Math.min(tint.end(), end);
            if (from < to && !isLong) {
                String key = KEY + tint.sort().name().toLowerCase(Locale.ROOT);
                presentation.addStyleRange(new StyleRange(from, to - from, colours.get(key), null, font(tint.sort())));
            }
        }
    }

    private void resolved(Reading reading) {
        catchUp();
        List<Tint> before = tints;
        names = reading.names();
        tints = EditorServices.colours(text, names);
        if (!tints.equals(before)) {
            viewer.invalidateTextPresentation();
        }
    }

    /**
     * Takes in what has changed in the document, and returns the old tints in their new places. The texts are compared,
     * since the reconciler both makes events up and leaves them out.
     */
    private List<Tint> catchUp() {
        String now = document.get();
        if (now.equals(text)) {
            return tints;
        }
        int start = Strings.commonPrefix(text, now).length();
        int end = text.length()
                - Strings.commonSuffix(text.substring(start), now.substring(start))
                        .length();
        int shift = now.length() - text.length();
        List<Tint> before = moved(tints, start, end, shift);
        text = now;
        names = moved(names, start, end, shift);
        tints = EditorServices.colours(text, names);
        return before;
    }

    private static int font(Sort sort) {
        return switch (sort) {
            case KEYWORD, MODEL -> SWT.BOLD;
            case PARAMETER -> SWT.ITALIC;
            default -> SWT.NORMAL;
        };
    }

    /** The tints in their places once start to end is replaced by a text that is longer by the shift. */
    private static List<Tint> moved(List<Tint> old, int start, int end, int shift) {
        IntUnaryOperator move = offset -> offset >= end ? offset + shift : Math.min(offset, start);
        return old.stream()
                .map(tint -> {
                    int from = move.applyAsInt(tint.offset());
                    return new Tint(from, move.applyAsInt(tint.end()) - from, tint.sort());
                })
                .toList();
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
