package org.linkwork.dsl.ide.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.diagnostic.Site;
import org.linkwork.dsl.ide.internal.EditorServices;
import org.linkwork.dsl.ide.internal.FileEdits;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.internal.scope.Models;
import org.linkwork.dsl.internal.symbol.Symbol;
import org.linkwork.dsl.mech.ElementDecl;

/** Renames a model or an element, with all its uses. */
public record Rename(Site site, String name) implements DiagramEdit {
    /** Empty for an element that has no name of its own. */
    public static Optional<String> present(ModelText model, Site site) {
        return model.document()
                .declarationOf(model.name(), site)
                .flatMap(part ->
                        part instanceof ElementDecl element ? Models.declaredName(element) : Optional.of(model.name()));
    }

    /** The site that the element has afterwards. */
    public Site renamed() {
        return Site.of(site.element().replaceFirst("[^ ]+$", Matcher.quoteReplacement(name)));
    }

    @Override
    public List<ReplaceRegion> plan(ModelText model) throws Refusal {
        EObject part = model.own(model.written(site), site.element());
        String old = present(model, site)
                .orElseThrow(() -> new Refusal("The " + site.element() + " has no name of its own."));
        if (old.equals(name)) {
            return List.of();
        }
        List<FileEdits> files = EditorServices.get()
                .renaming(model.snapshot(), Symbol.of(part).span().offset())
                .to(name);
        if (files.size() > 1) {
            throw new Refusal(
                    "Other files use " + old + " too. Choose Source > Rename in the text to change them all.");
        }
        return files.get(0).edits();
    }
}
