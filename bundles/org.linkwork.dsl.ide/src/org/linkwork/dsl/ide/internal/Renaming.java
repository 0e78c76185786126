package org.linkwork.dsl.ide.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.linkwork.dsl.ide.internal.navigate.RenameCheck;
import org.linkwork.dsl.ide.internal.navigate.Usages;
import org.linkwork.dsl.internal.source.Workspace;
import org.linkwork.dsl.internal.syntax.Lexeme;
import org.linkwork.dsl.internal.syntax.Lexeme.Role;
import org.linkwork.dsl.internal.syntax.Scanner;

/** Renames one thing in every file, and refuses where that would change what any text means. */
public final class Renaming {
    private final Snapshot snapshot;
    private final Name name;

    Renaming(Snapshot snapshot, int offset) throws Refusal {
        this.snapshot = snapshot;
        name = snapshot.syntax()
                .nameAt(offset)
                .filter(found -> found.sort() != Sort.FILE)
                .orElseThrow(() -> new Refusal("Only a model, a parameter, an element or an output can be renamed."));
        if (snapshot.project().isPackaged(Path.of(name.declaration().file()), snapshot.file())) {
            throw new Refusal("'" + name.text() + "' is declared in a package, which cannot be changed here.");
        }
    }

    /** Why a text is no name, if it is none. */
    public static Optional<String> objection(String newName) {
        List<Lexeme> tokens = Scanner.scan("=" + newName);
        boolean isWord = tokens.size() == 2 && tokens.get(1).role() == Role.ID;
        return isWord
                ? Optional.empty()
                : Optional.of("A name starts with a letter, and holds only letters, digits and '_'.");
    }

    public String name() {
        return name.text();
    }

    public ITextRegion region() {
        return name.region();
    }

    public List<FileEdits> to(String newName) throws Refusal {
        Optional<String> objection = objection(newName);
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
        Map<Snapshot, List<Name>> usages = Usages.of(snapshot, name);
        Map<Path, FileEdits> plan = new LinkedHashMap<>();
        for (var usage : usages.entrySet()) {
            Snapshot file = usage.getKey();
            requireChangeable(file, usage.getValue());
            List<ReplaceRegion> edits = usage.getValue().stream()
                    .map(use -> edit(file, use, newName))
                    .toList();
            plan.put(Workspace.real(file.file()), new FileEdits(file.file(), file.text(), edits));
        }
        new RenameCheck(snapshot.project(), plan).verify(usages.keySet());
        return plan.values().stream().filter(file -> !file.edits().isEmpty()).toList();
    }

    private static void requireChangeable(Snapshot file, List<Name> uses) throws Refusal {
        if (!file.syntax().isSound()) {
            throw new Refusal(file.file().getFileName() + " has syntax errors, which may hide uses. Mend them first.");
        }
        if (!uses.isEmpty() && Files.exists(file.file()) && !Files.isWritable(file.file())) {
            throw new Refusal(file.file().getFileName() + " is read-only.");
        }
    }

    /** The one name of a short {@code join O} means two pins, so the join is written out. */
    private static ReplaceRegion edit(Snapshot file, Name use, String newName) {
        List<Name> sharing = file.syntax().names().stream()
                .filter(other -> other.region().equals(use.region()))
                .toList();
        if (sharing.size() < 2) {
            return new ReplaceRegion(use.region(), newName);
        }
        return new ReplaceRegion(
                use.region(), sharing.get(0) == use ? newName + " = " + use.text() : use.text() + " = " + newName);
    }
}
