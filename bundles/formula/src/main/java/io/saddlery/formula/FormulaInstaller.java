package io.saddlery.formula;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Makes each {@code NAME.formula} that File Install finds the energy service NAME. */
@Component
public final class FormulaInstaller implements ArtifactInstaller {
    private static final String EXTENSION = ".formula";

    private final BundleContext context;

    private final Map<File, ServiceRegistration<EnergyFactory>> registered = new HashMap<>();

    @Activate
    public FormulaInstaller(BundleContext context) {
        this.context = context;
    }

    @Override
    public boolean canHandle(File file) {
        // Editors and macOS leave hidden companions with the same extension.
        return file.getName().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                && !file.getName().startsWith(".")
                && file.isFile();
    }

    @Override
    public synchronized void install(File file) throws InterruptedException {
        FileService service = new FileService(context);
        FormulaFile energy = service.read(file.toPath(), files -> FormulaFile.read(file.toPath(), files, service));
        String name = file.getName().substring(0, file.getName().length() - EXTENSION.length());
        Map<String, String> properties = Map.of(Plugin.NAME, name, Plugin.DESCRIPTION, energy.description());
        uninstall(file);
        registered.put(
                file, context.registerService(EnergyFactory.class, energy, FrameworkUtil.asDictionary(properties)));
    }

    @Override
    public void update(File file) throws InterruptedException {
        install(file);
    }

    @Override
    public synchronized void uninstall(File file) {
        ServiceRegistration<EnergyFactory> registration = registered.remove(file);
        if (registration != null) {
            registration.unregister();
        }
    }

    @Deactivate
    synchronized void deactivate() {
        List.copyOf(registered.keySet()).forEach(this::uninstall);
    }
}
