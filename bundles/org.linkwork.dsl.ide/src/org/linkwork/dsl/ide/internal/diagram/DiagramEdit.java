package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.ide.internal.Refusal;

/** Something done in the diagram, as the smallest edits of a model's text that have that effect. */
@FunctionalInterface
public interface DiagramEdit {
    /** The edits do not overlap, and all refer to the model's present text. */
    List<ReplaceRegion> plan(ModelText model) throws Refusal;

    /** Whether the edit may be made though it brings this error, which stops the analysis. */
    default boolean allows(Finding fault) {
        return false;
    }

    /** As {@link #plan}, but it also refuses edits that would leave the model with nothing to draw. */
    default List<ReplaceRegion> checked(ModelText model) throws Refusal {
        List<ReplaceRegion> edits = plan(model);
        Optional<Finding> fault = model.faultAfter(edits).filter(found -> !allows(found));
        if (fault.isPresent()) {
            throw ModelText.refusal(fault.get());
        }
        return edits;
    }
}
