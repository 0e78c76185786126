package org.linkwork.dsl.internal.eval;

import java.util.List;
import java.util.stream.Stream;
import org.linkwork.dsl.mech.PlaceDecl;

/** The elements of one copy of a model, and the copies placed in it. */
record Section(Instance instance, String prefix, List<Part> parts, List<Placed> placed) {
    /**
     * One copy of a placed model.
     *
     * @param scope where the braces of its {@code place} are read
     */
    record Placed(PlaceDecl declaration, Scope scope, PlacementSettings settings, Section section) {}

    /** This section and all within it, in the order their elements take in the model. */
    Stream<Section> sections() {
        return Stream.concat(
                Stream.of(this), placed.stream().flatMap(copy -> copy.section().sections()));
    }

    List<Part> allParts() {
        return sections().flatMap(section -> section.parts().stream()).toList();
    }
}
