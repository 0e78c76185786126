package org.linkwork.dsl.ide.internal;

import org.eclipse.xtext.util.ITextRegion;
import org.linkwork.core.study.Location;

/** A name in the text, and where it is declared. */
public record Link(ITextRegion source, Location target) {}
