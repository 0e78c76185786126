package org.linkwork.dsl.internal.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import org.linkwork.packages.Packed;
import org.linkwork.packages.Project;

/** A project packed in memory, with the findings of all its models. Write it only when it has no errors. */
public record CheckedPackage(Packed packed, List<Finding> findings) {
    /** Throws a UsageException for a project with no model. */
    public static CheckedPackage of(Project project) throws IOException {
        Packed packed = project.pack();
        if (packed.models().isEmpty()) {
            throw new UsageException(packed.info().title() + " has no .mech file to pack");
        }
        Mech mech = Mech.standard();
        List<Finding> findings = new ArrayList<>();
        for (Path model : packed.models()) {
            MechDocument document = mech.load(model);
            findings.addAll(document.findings());
            packed.requireHeld(model, document.dependencies());
        }
        return new CheckedPackage(packed, List.copyOf(findings));
    }

    public boolean hasErrors() {
        return findings.stream().anyMatch(Finding::isError);
    }
}
