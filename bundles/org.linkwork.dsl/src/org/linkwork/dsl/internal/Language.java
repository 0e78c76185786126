package org.linkwork.dsl.internal;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.linkwork.core.io.PackageResolver;
import org.linkwork.dsl.MechStandaloneSetup;
import org.linkwork.dsl.internal.source.Workspace;
import org.linkwork.dsl.mech.MechPackage;

/** The language's services, set up once. They leave EMF's global registries to a language server in the same process. */
public final class Language {
    private static final Injector INJECTOR = new MechStandaloneSetup() {
        @Override
        public void register(Injector injector) {
            EPackage.Registry.INSTANCE.putIfAbsent(MechPackage.eNS_URI, MechPackage.eINSTANCE);
        }
    }.createInjectorAndDoEMFRegistration();

    private Language() {}

    public static Injector injector() {
        return INJECTOR;
    }

    /** A workspace with a resource set of its own. */
    public static Workspace newWorkspace(PackageResolver packages, Function<Path, Optional<String>> openTexts) {
        Workspace workspace = new Workspace(packages, openTexts, INJECTOR.getProvider(XtextResource.class));
        INJECTOR.getInstance(XtextResourceSet.class).eAdapters().add(workspace);
        return workspace;
    }
}
