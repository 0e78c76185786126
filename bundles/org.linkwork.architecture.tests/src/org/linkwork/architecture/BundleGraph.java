package org.linkwork.architecture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Follows what bundles need through the project's own manifests. */
record BundleGraph(List<BundleManifest> bundles) {
    /** Each chain, as "a -> b -> c", that leads from a bundle named by {@code from} to a need named by {@code to}. */
    List<String> chains(Predicate<String> from, Predicate<String> to) {
        List<String> chains = new ArrayList<>();
        for (BundleManifest bundle : bundles) {
            if (from.test(bundle.name())) {
                follow(bundle, bundle.name(), to, new HashSet<>(), chains);
            }
        }
        return chains;
    }

    private void follow(
            BundleManifest bundle, String chain, Predicate<String> to, Set<String> seen, List<String> found) {
        if (!seen.add(bundle.name())) {
            return;
        }
        for (String need : bundle.needs()) {
            String longer = chain + " -> " + need;
            if (to.test(need)) {
                found.add(longer);
            }
            bundles.stream().filter(next -> next.provides(need)).forEach(next -> follow(next, longer, to, seen, found));
        }
    }
}
