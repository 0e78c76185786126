package org.linkwork.dsl.internal.format;

import java.util.List;
import org.eclipse.xtext.formatting2.AbstractFormatter2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormattableDocument;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.ITextReplacer;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.XtextResource;
import org.linkwork.dsl.internal.syntax.Lexeme;

/** Formats a resource by replacing each stretch of white space that the layout changes. */
public final class MechFormatter extends AbstractFormatter2 {
    /** The formatted text of a resource. */
    public static String format(XtextResource resource) {
        ITextRegionAccess regions = resource.getResourceServiceProvider()
                .get(TextRegionAccessBuilder.class)
                .forNodeModel(resource)
                .create();
        FormatterRequest request = resource.getResourceServiceProvider()
                .get(FormatterRequest.class)
                .setTextRegionAccess(regions);
        return regions.getRewriter()
                .renderToString(resource.getResourceServiceProvider()
                        .get(IFormatter2.class)
                        .format(request));
    }

    @Override
    public void format(Object target, IFormattableDocument document) {
        if (target instanceof XtextResource resource
                && !resource.getParseResult().hasSyntaxErrors()) {
            replaceGaps(getTextRegionAccess().regionForDocument().getText(), document);
        }
    }

    private void replaceGaps(String text, IFormattableDocument document) {
        String tidy = Layout.tidy(text);
        List<Lexeme> before = Layout.items(text);
        List<Lexeme> after = Layout.items(tidy);
        for (int i = 0; i <= before.size(); i++) {
            int start = gapStart(before, i);
            int end = gapEnd(before, i, text);
            String gap = tidy.substring(gapStart(after, i), gapEnd(after, i, tidy));
            if (!gap.equals(text.substring(start, end))) {
                ITextSegment region = getTextRegionAccess().regionForOffset(start, end - start);
                document.addReplacer(new Gap(region, gap));
            }
        }
    }

    private static int gapStart(List<Lexeme> items, int gap) {
        return gap == 0 ? 0 : items.get(gap - 1).end();
    }

    private static int gapEnd(List<Lexeme> items, int gap, String text) {
        return gap == items.size() ? text.length() : items.get(gap).start();
    }

    private record Gap(ITextSegment region, String replacement) implements ITextReplacer {
        @Override
        public ITextSegment getRegion() {
            return region;
        }

        @Override
        public ITextReplacerContext createReplacements(ITextReplacerContext context) {
            context.addReplacement(region.replaceWith(replacement));
            return context;
        }
    }
}
