package org.linkwork.packages.internal;

import com.github.zafarkhaja.semver.Version;
import java.util.Optional;

/**
 * The versions of a dependency that will do. "1.2.0" admits that and later ones up to the next breaking change (2.0.0;
 * for 0.x, the next minor version). "=1.2.0" admits that one alone, and "*" any.
 */
public record Requirement(String text, Optional<Version> least) {
    public static final Requirement ANY = new Requirement("*", Optional.empty());

    static Optional<Requirement> parse(String text) {
        if (text.equals(ANY.text)) {
            return Optional.of(ANY);
        }
        return Version.tryParse(text.replaceFirst("^[=^] *", ""), false)
                .map(v -> new Requirement(text, Optional.of(v)));
    }

    public static Requirement from(Version version) {
        return new Requirement(version.toString(), Optional.of(version));
    }

    boolean admits(Version version) {
        if (least.isEmpty() || version.isEquivalentTo(least.get())) {
            return true;
        }
        Version low = least.get();
        boolean compatible = version.majorVersion() == low.majorVersion()
                && (low.majorVersion() > 0 || version.minorVersion() == low.minorVersion());
        return !text.startsWith("=") && compatible && version.isStable() && version.isHigherThan(low);
    }
}
