package org.linkwork.dsl.ide.internal.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.diagnostic.Codes;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.Fix;
import org.linkwork.dsl.ide.internal.Problems;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.structure.Spot;
import org.linkwork.dsl.ide.internal.structure.Surroundings;
import org.linkwork.dsl.internal.source.LanguageCodes;

/** Quick fixes, chosen by a finding's code and hint and filled in from the schemas. */
public final class Fixes {
    private static final Pattern SUGGESTION = Pattern.compile("did you mean (.+?)\\?");

    private Fixes() {}

    public static List<Fix> between(Snapshot snapshot, int from, int to) {
        Stream<Fix> cures = snapshot.problems().stream()
                .filter(finding -> touches(finding.location(), from, to))
                .flatMap(finding -> of(snapshot, finding).stream());
        Stream<Fix> drives = snapshot.parts().children().stream()
                .filter(model -> model.isModel() && model.start() <= to && from <= model.headerEnd())
                .filter(DriveFixes::isUndriven)
                .flatMap(model -> DriveFixes.of(snapshot, model).stream());
        Set<String> labels = new HashSet<>();
        return Stream.concat(cures, drives)
                .filter(fix -> labels.add(fix.label()))
                .toList();
    }

    public static List<Fix> of(Snapshot snapshot, Finding finding) {
        Optional<Spot> spot = Surroundings.at(snapshot, finding.location().offset());
        if (spot.isEmpty() || !mayCure(finding)) {
            return List.of();
        }
        List<Fix> fixes = new ArrayList<>(spellings(snapshot, finding));
        String code = finding.code();
        if (code.equals(Codes.MISSING_UNIT.id())) {
            fixes.addAll(UnitFixes.of(spot.get(), finding));
        } else if (code.equals(LanguageCodes.UNKNOWN_NAME.id())) {
            fixes.addAll(DeclarationFixes.declare(spot.get()));
        } else if (code.equals(LanguageCodes.MISSING_PROPERTY.id())) {
            fixes.addAll(DeclarationFixes.complete(spot.get()));
        } else if (DriveFixes.cures(code)) {
            spot.get().part().model().ifPresent(model -> fixes.addAll(DriveFixes.of(snapshot, model)));
        }
        return fixes;
    }

    /** Whether a finding is of a sort that has fixes. Unlike finding them, this needs no check. */
    public static boolean mayCure(Finding finding) {
        boolean isKnown = Stream.of(Codes.MISSING_UNIT, LanguageCodes.UNKNOWN_NAME, LanguageCodes.MISSING_PROPERTY)
                .anyMatch(code -> code.id().equals(finding.code()));
        return !Problems.arisesElsewhere(finding)
                && (isKnown
                        || DriveFixes.cures(finding.code())
                        || SUGGESTION.matcher(finding.hint()).find());
    }

    private static boolean touches(Location place, int from, int to) {
        return place.offset() <= to && from <= place.offset() + place.length();
    }

    private static List<Fix> spellings(Snapshot snapshot, Finding finding) {
        Matcher suggestion = SUGGESTION.matcher(finding.hint());
        if (!suggestion.find()) {
            return List.of();
        }
        Location place = finding.location();
        String quote = snapshot.text().startsWith("\"", place.offset()) ? "\"" : "";
        return Stream.of(suggestion.group(1).split(" or "))
                .map(word -> word.replaceAll("^'|'$", ""))
                .map(word -> new Fix(
                        "Change to '" + word + "'",
                        List.of(new ReplaceRegion(place.offset(), place.length(), quote + word + quote))))
                .toList();
    }
}
