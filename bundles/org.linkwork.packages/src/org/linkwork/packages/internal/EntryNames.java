package org.linkwork.packages.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import org.linkwork.packages.PackageException;

/** Which files belong in a package, by their paths from its root with '/' between the parts. */
final class EntryNames {
    /** The folder of a project, and of a package, that holds the archives of its dependencies. */
    static final String STORE = "packages";

    static final String EXTENSION = ".mechpkg";

    private static final Pattern CONTENT = Pattern.compile(".*\\.(mech|csv|tsv|txt|md)|(.*/)?(licen[cs]e|notice)");
    private static final Pattern UNPORTABLE =
            Pattern.compile("(?is).*[\\\\:*?\"<>|\\p{Cntrl}].*|.*[. ]|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?|");
    private static final int LONGEST = 200;

    private EntryNames() {}

    /** Models, tables, notes and licences that are not hidden, and the manifest. */
    static boolean isContent(String name) {
        boolean hidden = name.startsWith(".") || name.contains("/.");
        return name.equals(Manifest.FILE)
                || !hidden && CONTENT.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    static boolean isDependency(String name) {
        return name.matches(STORE + "/[^/.][^/]*\\" + EXTENSION);
    }

    /** Each name must stay inside the package, and mean the same file, on every system. */
    static void requirePortable(String label, Collection<String> names) throws PackageException {
        for (String name : names) {
            if (name.length() > LONGEST) {
                throw new PackageException(
                        label + " holds '" + name + "', a path past the limit of " + LONGEST + " characters");
            }
            if (!isPortable(name)) {
                throw new PackageException(
                        label + " holds '" + name + "', which is not a path inside it on every system");
            }
        }
    }

    private static boolean isPortable(String name) {
        return Arrays.stream(name.split("/", -1))
                .noneMatch(part -> UNPORTABLE.matcher(part).matches());
    }
}
