package io.saddlery.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.EigenSolver;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** The core in a user's own Felix: no shell, no reports and no cluster. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class CoreServicesIT {
    @Inject
    private BundleContext context;

    @Inject
    private Catalog catalog;

    @Inject
    private SaddleSearch search;

    @Configuration
    public Option[] bundles() throws Exception {
        return Felix.withCoreAnd();
    }

    private Bundle deploy(String example) throws BundleException {
        Bundle bundle = context.installBundle(Examples.jar(example).toUri().toString());
        bundle.start();
        return bundle;
    }

    private Problem doubleWell() {
        return catalog.problem(EnergyRequest.of("double-well")).start(0.3, 0.2).build();
    }

    @Test
    public void theCoreIsWiredWithNothingElse() {
        assertThat(context.getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(Arrays.stream(context.getBundles()).map(Bundle::getSymbolicName))
                .noneMatch(name -> name.matches(".*(shell|gogo|report|cluster|hazelcast).*"));
        assertThat(catalog.eigenSolvers().stream().map(Plugin::name)).containsExactly("exact", "lobpcg", "sirqit");
        assertThat(catalog.integrators().stream().map(Plugin::name))
                .containsExactly("auto", "bb", "euler", "heavy-ball", "nesterov");
    }

    @Test
    public void everySolverFindsThePapersSaddle() {
        for (Plugin<EigenSolver> solver : catalog.eigenSolvers()) {
            SearchResult result = search.find(
                    catalog.problem(EnergyRequest.of("powell")).build(),
                    SearchSettings.DEFAULT.withMethod("euler").withEigenSolver(solver.name()));

            assertThat(result.status()).as(solver.name()).isEqualTo(Status.CONVERGED);
            assertThat(result.position()).containsExactly(new double[4], within(1e-8));
        }
    }

    @Test
    public void theDocumentedClientUsesTheServices() throws Exception {
        Bundle client = deploy("client");

        double barrier = context.getService(context.getServiceReference(DoubleSupplier.class))
                .getAsDouble();

        client.uninstall();
        assertThat(barrier).isCloseTo(146.69951721 - 40.66484351, within(1e-7));
    }

    @Test
    public void aSearchEndsWhenItsEnergyIsRemoved() throws Exception {
        Bundle energy = deploy("energy");

        SearchResult result = search.find(
                doubleWell(), SearchSettings.DEFAULT.withMethod("euler").withTolerance(0), now -> {
                    try {
                        if (now.steps() == 5) {
                            energy.uninstall();
                        }
                    } catch (BundleException e) {
                        throw new IllegalStateException(e);
                    }
                });

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("double-well", "removed");
        assertThat(result.steps()).isEqualTo(5);
        assertThat(result.position()).containsExactly(new double[2], within(0.1));
    }

    @Test
    public void twoHundredDeploymentsLeakNoClassLoaderOrThread() throws Exception {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        cycle(loaders);
        Set<Thread> threads = Thread.getAllStackTraces().keySet();

        for (int i = 1; i < 200; i++) {
            cycle(loaders);
        }

        assertThat(loaders).hasSize(400);
        Examples.await("every class loader is collected", () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.get() == null);
        });
        Examples.await(
                "every new thread has ended", () -> Thread.getAllStackTraces().size() <= threads.size());
    }

    private void cycle(List<WeakReference<ClassLoader>> loaders) throws BundleException {
        List<Bundle> bundles = List.of(deploy("energy"), deploy("solver"));
        SearchSettings settings = SearchSettings.DEFAULT
                .withMethod("reflect")
                .withEigenSolver("power")
                .withStep(0.1)
                .withThreads(2);
        assertThat(search.find(doubleWell(), settings).status()).isEqualTo(Status.CONVERGED);
        for (Bundle bundle : bundles) {
            loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
            bundle.uninstall();
        }
    }
}
