package org.linkwork.ui.results.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A list of titles beside what the chosen one shows. A choice holds for as long as its title is offered. */
public final class Chooser {
    private final SashForm sides;
    private final Table table;
    private List<String> titles = List.of();
    private volatile String picked = "";

    /** The titles to list, and the item to show with its place among them. */
    public record Offer<T>(List<String> titles, int index, T item) {}

    public Chooser(Composite parent, Runnable listener) {
        sides = new SashForm(parent, SWT.HORIZONTAL);
        table = new Table(sides, SWT.SINGLE | SWT.FULL_SELECTION);
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                picked = titles.get(table.getSelectionIndex());
                listener.run();
            }
        });
    }

    /** Makes the control that stands beside the list. */
    public <T> T beside(Function<Composite, T> maker) {
        T made = maker.apply(sides);
        sides.setWeights(27, 73);
        return made;
    }

    public void pick(String title) {
        picked = title;
    }

    /** Of at least one item, takes the user's pick or else the one at {@code usual}. Any thread may call it. */
    public <T> Offer<T> offer(List<T> items, Function<T, String> title, int usual) {
        List<String> offered = items.stream().map(title).toList();
        int ofPick = offered.indexOf(picked);
        int index = ofPick < 0 ? usual : ofPick;
        return new Offer<>(offered, index, items.get(index));
    }

    public void show(Offer<?> offer) {
        if (!offer.titles().equals(titles)) {
            titles = offer.titles();
            table.removeAll();
            titles.forEach(text -> new TableItem(table, SWT.NONE).setText(text));
        }
        if (offer.index() != table.getSelectionIndex()) {
            table.setSelection(offer.index());
        }
    }
}
