package io.saddlery.deploy;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Why jars in the deploy folder are not running. */
final class Diagnosis {
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)");
    private static final Pattern LEAST_VERSION = Pattern.compile("\\(version>=([^)]+)");

    private final BundleContext context;
    private final File folder;

    Diagnosis(BundleContext context, File folder) {
        this.context = context;
        this.folder = folder;
    }

    /** One sentence for each jar that is not installed or not resolved. */
    Set<String> problems() {
        Set<String> problems = new TreeSet<>();
        for (File jar : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (jar.isFile() && jar.getName().matches("[^.].*[.]jar")) {
                problem(jar).ifPresent(problem -> problems.add(jar.getName() + " is not deployed: " + problem + "."));
            }
        }
        return problems;
    }

    private Optional<String> problem(File jar) {
        Bundle bundle = context.getBundle(jar.toURI().toString());
        if (bundle == null) {
            return notABundle(jar);
        }
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (bundle.getState() != Bundle.INSTALLED || revision == null) {
            return Optional.empty();
        }
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        List<String> missing = revision.getDeclaredRequirements(null).stream()
                .filter(requirement -> mandatory(requirement)
                        && wiring.findProviders(requirement).isEmpty())
                .map(Diagnosis::describe)
                .toList();
        return Optional.of(
                missing.isEmpty()
                        ? "a bundle that it needs cannot be resolved, or conflicts with it; 'start "
                                + bundle.getBundleId() + "' in the shell shows which"
                        : "it lacks " + String.join(" and ", missing));
    }

    /** Other reasons for not being installed are in File Install's log. */
    private static Optional<String> notABundle(File jar) {
        try (JarFile contents = new JarFile(jar)) {
            Manifest manifest = contents.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null
                    ? Optional.empty()
                    : Optional.of(
                            "it is no OSGi bundle, as its manifest has no Bundle-SymbolicName; 'new' writes a project that builds one");
        } catch (IOException e) {
            return Optional.of("it cannot be read as a jar (" + e.getMessage() + ")");
        }
    }

    private static boolean mandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    private static String describe(BundleRequirement requirement) {
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        Matcher name = PACKAGE.matcher(filter);
        Matcher version = LEAST_VERSION.matcher(filter);
        return name.find()
                ? "the package " + name.group(1) + (version.find() ? " " + version.group(1) : "")
                : requirement.getNamespace() + " " + filter;
    }
}
