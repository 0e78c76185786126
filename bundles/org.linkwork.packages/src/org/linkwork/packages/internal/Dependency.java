package org.linkwork.packages.internal;

import java.util.Optional;

/** One line of {@code [dependencies]}. Without a source, another dependency must bring the package with it. */
public record Dependency(String name, Requirement versions, Optional<Source> source) {}
