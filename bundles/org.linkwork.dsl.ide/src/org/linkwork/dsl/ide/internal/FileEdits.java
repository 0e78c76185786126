package org.linkwork.dsl.ide.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.ReplaceRegion;

/** Edits to one file, with the text they refer to. */
public record FileEdits(Path file, String text, List<ReplaceRegion> edits) {}
