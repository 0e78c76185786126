package org.linkwork.cli.internal;

import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.dsl.api.MechDocument;
import org.linkwork.dsl.api.UsageException;
import picocli.CommandLine.Option;

/** The {@code --model} option. */
final class ModelChoice {
    @Option(names = "--model", paramLabel = "NAME", description = "Take only the model of this name.")
    private String name;

    boolean admits(String model) {
        return name == null || name.equals(model);
    }

    /** Refuses a name that none of these models has. */
    void requireAmong(List<String> models) {
        if (name != null && !models.contains(name)) {
            String others = models.isEmpty() ? "" : "; choose " + Phrases.any(models);
            throw new UsageException("there is no model called '" + name + "'" + others);
        }
    }

    /** For a command that works on one model. */
    String single(MechDocument document) {
        List<String> models = document.modelNames();
        requireAmong(models);
        if (name != null || models.size() == 1) {
            return name != null ? name : models.get(0);
        }
        throw new UsageException(
                models.isEmpty()
                        ? document.file() + " holds no model"
                        : document.file() + " holds several models: add --model " + Phrases.any(models));
    }
}
