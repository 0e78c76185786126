package org.linkwork.workbench.internal.create;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linkwork.core.study.Finding;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.api.MechDocument;

class TemplateTest {
    @Test
    void everyUseOfTheStandardPackageChecksClean(@TempDir Path folder) throws IOException {
        List<Template> uses = Template.ofStandardPackage();
        assertFalse(uses.isEmpty());
        for (Template use : uses) {
            MechDocument document = Mech.standard().parse(folder.resolve("use.mech"), use.text());
            assertEquals(
                    List.of(),
                    document.findings().stream().filter(Finding::isError).toList(),
                    use.text());
            assertEquals(1, document.studies().size(), use.text());
        }
    }
}
