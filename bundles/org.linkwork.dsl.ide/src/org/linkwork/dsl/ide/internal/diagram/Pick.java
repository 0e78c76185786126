package org.linkwork.dsl.ide.internal.diagram;

import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.geometry.Vec2;

/** A place that was pointed at, in metres, and the element there; {@link Site#MODEL} for bare paper. */
public record Pick(Vec2 place, Site site) {}
