package org.linkwork.dsl.ide.internal.server;

import com.google.inject.AbstractModule;
import com.google.inject.util.Modules;
import java.util.concurrent.ExecutorService;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.linkwork.dsl.ide.internal.EditorServices;

/** Xtext's server, for this one language whatever a text's address ends in. */
public final class ServerBindings extends AbstractModule {
    private final ExecutorService threads;

    public ServerBindings(ExecutorService threads) {
        this.threads = threads;
    }

    @Override
    protected void configure() {
        install(Modules.override(new ServerModule()).with(binder -> {
            binder.bind(ExecutorService.class).toInstance(threads);
            binder.bind(IRequestManager.class).to(Requests.class);
            binder.bind(WorkspaceManager.class).to(OpenFiles.class);
            binder.bind(IResourceServiceProvider.Registry.class).toInstance(registry());
        }));
    }

    private static IResourceServiceProvider.Registry registry() {
        IResourceServiceProvider language = EditorServices.get().injector().getInstance(IResourceServiceProvider.class);
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl() {
            @Override
            public IResourceServiceProvider getResourceServiceProvider(URI uri, String contentType) {
                return language;
            }
        };
        registry.getExtensionToFactoryMap().put("mech", language);
        return registry;
    }
}
