package org.linkwork.ui.text.internal.refactor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.progress.UIJob;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.Interruptible;
import org.linkwork.dsl.ide.internal.Link;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Sort;
import org.linkwork.ui.text.internal.Plugin;
import org.linkwork.ui.text.internal.files.Models;
import org.linkwork.ui.text.internal.session.EditorSession;

/** Lists the declaration and the uses of a name, in every file. */
public final class ReferencesView extends ViewPart {
    public static final String ID = Plugin.ID + ".references";

    private TableViewer table;

    public static void search(EditorSession session, int offset) throws Refusal {
        Snapshot snapshot = session.freshSnapshot();
        IWorkbenchPage page = session.page();
        Link link = EditorServices.get()
                .declaration(snapshot, offset)
                .orElseThrow(() -> new Refusal("There is no declared name at the caret."));
        String name = snapshot.text(link.source());
        Job.create("Finding references to " + name, monitor -> {
                    try {
                        List<Location> found = Interruptible.run(
                                monitor::isCanceled, () -> EditorServices.get().references(snapshot, offset));
                        ICoreRunnable show = shown -> show(page, name, found);
                        UIJob.create("Showing references", show).schedule();
                        return Status.OK_STATUS;
                    } catch (CancellationException cancelled) {
                        return Status.CANCEL_STATUS;
                    }
                })
                .schedule();
    }

    @Override
    public void createPartControl(Composite parent) {
        table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof Location place) {
                Models.show(getSite().getPage(), place);
            }
        });
        setContentDescription("Put the caret on a name in a model, and choose Source > Find References.");
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }

    private static void show(IWorkbenchPage page, String name, List<Location> found) throws PartInitException {
        ReferencesView view = (ReferencesView) page.showView(ID);
        long files = found.stream().map(Location::file).distinct().count();
        view.setContentDescription(
                "'" + name + "': " + Phrases.count(found.size(), "place") + " in " + Phrases.count(files, "file"));
        view.table.setInput(found);
    }

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            Location place = (Location) element;
            String where = Path.of(place.file()).getFileName() + ":" + place.line() + "   ";
            return new StyledString(where, StyledString.QUALIFIER_STYLER)
                    .append(place.sourceLine().strip());
        }

        @Override
        public Image getImage(Object element) {
            return Plugin.icon(Sort.FILE);
        }
    }
}
