package org.linkwork.dsl.ide.internal.navigate;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.core.study.Finding;
import org.linkwork.core.study.Location;
import org.linkwork.dsl.ide.internal.FileEdits;
import org.linkwork.dsl.ide.internal.Name;
import org.linkwork.dsl.ide.internal.Project;
import org.linkwork.dsl.ide.internal.Refusal;
import org.linkwork.dsl.ide.internal.Snapshot;
import org.linkwork.dsl.ide.internal.Texts;
import org.linkwork.dsl.internal.source.Span;
import org.linkwork.dsl.internal.source.Workspace;

/** Tries a rename on copies of the texts: each name must still mean what it did, and no error may be added. */
public final class RenameCheck {
    private final Map<Path, FileEdits> plan;
    private final Project renamed;

    /** The plan is keyed by real path. */
    public RenameCheck(Project project, Map<Path, FileEdits> plan) {
        this.plan = plan;
        Map<Path, String> texts = new HashMap<>();
        plan.values().forEach(file -> texts.put(file.file(), Texts.apply(file.text(), file.edits())));
        renamed = project.with(texts);
    }

    public void verify(Collection<Snapshot> files) throws Refusal {
        for (Snapshot before : files) {
            Snapshot after = new Snapshot(before.file(), renamed.open().get(before.file()), renamed);
            Optional<Finding> added = addedError(before, after);
            if (added.isPresent()) {
                throw refusal(added.get().location(), added.get().message());
            }
            verifyMeanings(before, after);
        }
    }

    private Optional<Finding> addedError(Snapshot before, Snapshot after) {
        Set<String> known = before.problems().stream()
                .map(finding -> finding.location().line() + finding.code())
                .collect(Collectors.toSet());
        return after.problems().stream()
                .filter(finding ->
                        finding.isError() && !known.contains(finding.location().line() + finding.code()))
                .findFirst();
    }

    private void verifyMeanings(Snapshot before, Snapshot after) throws Refusal {
        List<Name> old = before.syntax().names();
        List<Name> now = after.syntax().names();
        for (int i = 0; i < Math.max(old.size(), now.size()); i++) {
            if (i >= Math.min(old.size(), now.size())
                    || !isSame(old.get(i).declared(), now.get(i).declared())) {
                Snapshot shown = i < old.size() ? before : after;
                Name name = shown.syntax().names().get(i);
                throw refusal(
                        shown.syntax().locate(name.region()),
                        "'" + name.text() + "' would no longer mean what it does");
            }
        }
    }

    private boolean isSame(Span was, Span now) {
        Path file = was.file().path();
        return file.equals(now.file().path()) && moved(file, was.offset()) == now.offset();
    }

    private int moved(Path file, int offset) {
        FileEdits changes = plan.get(Workspace.real(file));
        List<ReplaceRegion> edits = changes == null ? List.of() : changes.edits();
        return offset
                + edits.stream()
                        .filter(edit -> edit.getOffset() < offset)
                        .mapToInt(edit -> edit.getText().length() - edit.getLength())
                        .sum();
    }

    private static Refusal refusal(Location place, String consequence) {
        return new Refusal("That name cannot be used. In "
                + Path.of(place.file()).getFileName() + ", line " + place.line() + ": " + consequence + ".");
    }
}
