package org.linkwork.ui.text.internal.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Link;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Ctrl+click on a name or an import. */
public final class Hyperlinks implements IHyperlinkDetector {
    private final EditorSession session;

    public Hyperlinks(EditorSession session) {
        this.session = session;
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return EditorServices.get()
                .declaration(session.snapshot(), region.getOffset())
                .map(link -> new IHyperlink[] {new Jump(session, link)})
                .orElse(null);
    }

    /** A jump within the file stays in this editor, of whichever kind it is. */
    static void follow(EditorSession session, Link link) {
        if (session.file().toString().equals(link.target().file())) {
            session.editor()
                    .selectAndReveal(link.target().offset(), link.target().length());
        } else {
            Models.show(session.page(), link.target());
        }
    }

    private record Jump(EditorSession session, Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.source().getOffset(), link.source().getLength());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            follow(session, link);
        }
    }
}
