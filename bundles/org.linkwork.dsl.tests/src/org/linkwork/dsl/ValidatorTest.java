package org.linkwork.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linkwork.core.schema.MachineKind;
import org.linkwork.dsl.api.Mech;
import org.linkwork.dsl.internal.Catalogue;
import org.linkwork.dsl.internal.Document;
import org.linkwork.dsl.internal.Language;

/** Xtext's own validation, which editors run, gives what the facade gives. */
class ValidatorTest {
    @ParameterizedTest
    @ValueSource(strings = {"pin E at (1 kg, 0) { radios = 1 }", "expect B.x.max = 1 mm", "param r = 1 Mm"})
    void issuesMatchFindings(String member) {
        Document document = (Document) Texts.parse(Texts.fourBar(member));
        List<Issue> issues = Language.injector()
                .getInstance(IResourceValidator.class)
                .validate(document.resource(), CheckMode.ALL, CancelIndicator.NullImpl);
        assertFalse(Texts.errors(document).isEmpty());
        assertEquals(
                document.findings().stream()
                        .map(found -> found.location().offset() + found.code() + found.message() + found.hint())
                        .sorted()
                        .toList(),
                issues.stream()
                        .map(issue -> issue.getOffset() + issue.getCode() + issue.getMessage() + issue.getData()[0])
                        .sorted()
                        .toList());
    }

    @Test
    void everyKindIsFoundByItsWord() {
        assertEquals(
                List.of(),
                Mech.kinds().stream()
                        .filter(kind -> !Catalogue.kinds(kind.schema().kind()).contains(kind))
                        .map(MachineKind::title)
                        .toList());
    }
}
