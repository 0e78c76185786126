package org.linkwork.analysis.design;

/** Which way an objective should go. */
public enum Goal {
    MINIMIZE,
    MAXIMIZE
}
