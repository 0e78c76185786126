package org.linkwork.dsl.ide.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Study;
import org.linkwork.dsl.internal.Document;

/** What a finished check found. */
public final class Outcome {

    private final Document document;
    private final Stamps stamps;
    private final List<Finding> problems;
    private final List<Study> studies;

    Outcome(Document document, Stamps stamps) {
        this.document = document;
        this.stamps = stamps;
        problems = document.findings().stream()
                .map(finding -> Problems.within(document.file(), finding))
                .distinct()
                .toList();
        studies = document.studies();
    }

    /** The findings, each placed in this file. */
    public List<Finding> problems() {
        return problems;
    }

    public List<Study> studies() {
        return studies;
    }

    /** The names of the file's models, sound or not. */
    public List<String> declared() {
        return document.modelNames();
    }

    /** Whether the text is free of syntax errors, so that no model can be missing from {@link #declared}. */
    public boolean isReadable() {
        return document.resource().getErrors().isEmpty();
    }

    /** Where an element is written, if that is in this file. */
    public Optional<ITextRegion> region(String model, Site site) {
        return document.locate(model, site)
                .filter(place -> Path.of(place.file()).equals(document.file()))
                .map(place -> new TextRegion(place.offset(), place.length()));
    }

    /** The element of a model that is written at an offset, or else the model itself. */
    public Site siteAt(String model, int offset) {
        return document.siteAt(model, offset).orElse(Site.MODEL);
    }

    public Document document() {
        return document;
    }

    Stamps stamps() {
        return stamps;
    }
}
