package org.linkwork.ui.diagram.internal.model;

/** What a drag in the diagram does. */
public enum Mode {
    /** Turns the mechanism through its motion. */
    MOVE,
    /** Moves pins, and so changes dimensions. */
    EDIT,
    /** Adds a piece. */
    BUILD
}
