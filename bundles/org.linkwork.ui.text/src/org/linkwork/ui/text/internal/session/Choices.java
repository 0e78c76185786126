package org.linkwork.ui.text.internal.session;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.quantity.Quantity;
import org.linkwork.ui.text.ModelSession;
import org.linkwork.ui.text.SessionListener;
import org.linkwork.ui.text.SessionListener.Change;

/** The part of a session that the user chooses: model, input, selection and overrides. */
abstract class Choices implements ModelSession {
    private final ListenerList<SessionListener> listeners = new ListenerList<>();
    private String model = "";
    private OptionalDouble input = OptionalDouble.empty();
    private Set<Site> selection = Set.of();
    private Map<String, Quantity> overrides = Map.of();

    /** The overrides have changed. */
    abstract void recompute();

    @Override
    public void choose(String name) {
        fire(switchTo(name));
    }

    @Override
    public OptionalDouble input() {
        return input;
    }

    @Override
    public void setInput(OptionalDouble value) {
        if (!input.equals(value)) {
            input = value;
            fire(Set.of(Change.INPUT));
        }
    }

    @Override
    public Set<Site> selection() {
        return selection;
    }

    @Override
    public Map<String, Quantity> overrides() {
        return overrides;
    }

    @Override
    public void setOverrides(Map<String, Quantity> values) {
        if (!overrides.equals(values)) {
            overrides = Map.copyOf(values);
            recompute();
            fire(Set.of(Change.OVERRIDES));
        }
    }

    @Override
    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    String model() {
        return model;
    }

    /** Chooses a model without telling anyone, and returns what that changed. */
    Set<Change> switchTo(String name) {
        if (model.equals(name)) {
            return EnumSet.noneOf(Change.class);
        }
        model = name;
        input = OptionalDouble.empty();
        selection = Set.of();
        if (!overrides.isEmpty()) {
            overrides = Map.of();
            recompute();
        }
        return EnumSet.of(Change.MODEL, Change.INPUT, Change.SELECTION, Change.OVERRIDES);
    }

    /** Returns whether that changed the selection. */
    boolean setSelection(Set<Site> sites) {
        boolean isNew = !selection.equals(sites);
        selection = Collections.unmodifiableSet(new LinkedHashSet<>(sites));
        return isNew;
    }

    void fire(Set<Change> changes) {
        if (!changes.isEmpty()) {
            listeners.forEach(listener -> SafeRunner.run(() -> listener.changed(this, Set.copyOf(changes))));
        }
    }
}
