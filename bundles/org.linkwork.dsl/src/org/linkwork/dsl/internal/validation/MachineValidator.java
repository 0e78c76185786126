package org.linkwork.dsl.internal.validation;

import java.util.Set;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.source.Problem;
import org.linkwork.dsl.mech.MechFile;

/** Evaluates and analyses the models: dimensions and ranges, each machine's own checks, requires and expects. */
public final class MachineValidator extends TopicValidator {
    @Check(CheckType.NORMAL)
    public void checkMachines(MechFile file) {
        Set<Problem> fast = Set.copyOf(FileCheck.of(file).problems());
        Document.of((XtextResource) file.eResource()).problems().stream()
                .filter(problem -> !fast.contains(problem))
                .forEach(this::report);
    }
}
