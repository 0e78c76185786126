package org.linkwork.ui.text;

import java.util.Set;

/** Hears of changes to a {@link ModelSession}, on the UI thread. */
@FunctionalInterface
public interface SessionListener {
    /** What about a session has changed. */
    enum Change {
        /** A check has finished. */
        STATE,
        /** Another model is chosen. */
        MODEL,
        INPUT,
        SELECTION,
        /** The overrides are new; the state that shows them follows. */
        OVERRIDES
    }

    void changed(ModelSession session, Set<Change> changes);
}
