package io.saddlery.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.Catalog;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.OptionUtils;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.log.LogReaderService;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** The commands in Gogo, with plug-ins coming and going through a deploy folder. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class GogoIT {
    private static final String FIND_WELL = "saddle:find double-well --from 0.3,0.2";

    @Inject
    private BundleContext context;

    @Inject
    private CommandProcessor processor;

    @Inject
    private Catalog catalog;

    @Inject
    private ConfigurationAdmin configurations;

    @Inject
    private MetaTypeService metatypes;

    @Inject
    private LogReaderService log;

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private CommandSession session;

    @Configuration
    public Option[] bundles() throws Exception {
        String deploy = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "deploy")
                .toString();
        return OptionUtils.combine(
                Felix.withCoreAnd(
                        "org.apache.felix.log",
                        "org.apache.felix.configadmin",
                        "org.apache.felix.metatype",
                        "org.apache.felix.gogo.runtime",
                        "org.apache.felix.fileinstall",
                        "jackson-core",
                        "jackson-jr-objects",
                        "picocli",
                        "saddlery-store",
                        "saddlery-formats",
                        "saddlery-path",
                        "saddlery-shell",
                        "saddlery-deploy"),
                CoreOptions.frameworkProperty("saddlery.deploy").value(deploy),
                CoreOptions.frameworkProperty("felix.fileinstall.dir").value(deploy),
                CoreOptions.frameworkProperty("felix.fileinstall.poll").value("50"));
    }

    @Before
    public void openSession() {
        session = processor.createSession(InputStream.nullInputStream(), OutputStream.nullOutputStream(), errors);
    }

    @After
    public void closeSession() {
        session.close();
    }

    private Path deployed(String name) {
        return Path.of(context.getProperty("saddlery.deploy"), name);
    }

    private Object member(String command, String name) throws Exception {
        return session.execute("(" + command + ") get " + name);
    }

    private Object exitCode(String command) throws Exception {
        return session.execute("(" + command + ") exitCode");
    }

    private boolean logged(String text) {
        return Collections.list(log.getLog()).stream()
                .anyMatch(entry -> entry.getMessage().contains(text));
    }

    @Test
    public void aResultIsPrintedAndKeptInAVariable() throws Exception {
        Object result = session.execute("r = saddle:find mueller-brown --from [-0.8 0.6]");

        assertThat(session.format(result, Converter.INSPECT))
                .startsWith("converged")
                .contains("-40.66484");
        assertThat((Double) session.execute("$r get energy")).isCloseTo(-40.66484351, within(1e-8));
        assertThat((Double) member("saddle:inspect mueller-brown --from $r", "gradientNorm"))
                .isLessThan(1e-8);
    }

    @Test
    public void keptResultsAreTheEndsOfPaths() throws Exception {
        session.execute("s = saddle:find mueller-brown --from [-0.8 0.6]");
        session.execute("b = saddle:find mueller-brown --from [0.6 0] --index 0");

        assertThat(member("saddle:descend mueller-brown --from $s", "complete")).isEqualTo(true);
        assertThat((Double) member("saddle:connect mueller-brown --from [-0.55 1.44] --to $b", "barrier"))
                .isCloseTo(106.03467, within(1e-5));
    }

    @Test
    public void listAndHelpPrint() throws Exception {
        assertThat(session.execute("saddle:list").toString()).contains("rosenbrock", "-p d=400", "lobpcg");
        assertThat(session.execute("saddle:find --help").toString()).contains("--eigensolver");
        assertThat(session.execute("saddle:help new").toString()).contains("--dir");
    }

    @Test
    public void badInputIsAMessageAndAnExitCode() throws Exception {
        assertThat(exitCode("saddle:find rosenbrok")).isEqualTo(2);
        assertThat(errors.toString(StandardCharsets.UTF_8)).hasLineCount(1).contains("rosenbrock");
    }

    @Test
    public void pluginsAreDeployedUpdatedAndRemoved() throws Exception {
        String withSolver = FIND_WELL + " --step 0.05 --method reflect --eigensolver ";
        Files.copy(Examples.jar("energy"), deployed("energy.jar"));
        Files.copy(Examples.jar("solver"), deployed("solver.jar"));
        Examples.await("both are deployed", () -> exitCode(withSolver + "power").equals(0));
        assertThat((Double) member(FIND_WELL, "energy")).isCloseTo(1, within(1e-12));

        Files.write(deployed("energy.jar"), Examples.edited("energy", "value=\"1.0\"", "value=\"3.0\""));
        Files.write(deployed("solver.jar"), Examples.edited("solver", "\"power\"", "\"power2\""));
        Examples.await(
                "the solver is updated", () -> exitCode(withSolver + "power2").equals(0));
        Examples.await(
                "the energy is updated",
                () -> session.execute(FIND_WELL).toString().matches("(?s).*energy +3\n.*"));
        assertThat(exitCode(withSolver + "power")).isEqualTo(2);

        Files.delete(deployed("energy.jar"));
        Files.delete(deployed("solver.jar"));
        Examples.await(
                "both are removed",
                () -> catalog.eigenSolvers().size() == 3 && exitCode(FIND_WELL).equals(2));
        assertThat(exitCode("saddle:find powell")).isEqualTo(0);
    }

    @Test
    public void aJarThatCannotResolveSaysWhatItLacks() throws Exception {
        Files.write(
                deployed("needy.jar"),
                Examples.edited("client", "Import-Package: ", "Import-Package: org.example.absent,\r\n "));

        Examples.await(
                "it is reported", () -> logged("needy.jar is not deployed: it lacks the package org.example.absent."));

        Files.delete(deployed("needy.jar"));
    }

    @Test
    public void aPluginThatThrowsEndsOnlyItsSearch() throws Exception {
        Energy failing = new Energy() {
            @Override
            public int dimension() {
                return 1;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                if (x[0] < 0.5) {
                    throw new NoClassDefFoundError("org/example/Absent");
                }
                gradient[0] = -x[0];
                return -x[0] * x[0] / 2;
            }
        };
        ServiceRegistration<Energy> registration = context.registerService(
                Energy.class, failing, FrameworkUtil.asDictionary(Map.of(Plugin.NAME, "failing")));

        session.execute("r = saddle:find failing --from 1 --method euler --step 0.25");

        registration.unregister();
        assertThat(session.execute("$r get status")).isEqualTo("failed");
        assertThat(session.execute("$r get position")).isEqualTo(List.of(0.5625));
        assertThat(errors.toString(StandardCharsets.UTF_8)).contains("org/example/Absent");
        assertThat(logged("saddle find failing")).isTrue();
        assertThat(exitCode("saddle:find powell")).isEqualTo(0);
    }

    @Test
    public void defaultsComeFromConfigurationAdmin() throws Exception {
        org.osgi.service.cm.Configuration configuration = configurations.getConfiguration("io.saddlery", "?");
        configuration.update(FrameworkUtil.asDictionary(Map.of("max-steps", 7L)));

        Object steps = member("saddle:find biggs --method euler", "steps");

        configuration.delete();
        assertThat(steps).isEqualTo(7L);
    }

    @Test
    public void metatypeDescribesTheDefaults() {
        Bundle shell = Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("io.saddlery.shell"))
                .findAny()
                .orElseThrow();

        AttributeDefinition[] attributes = metatypes
                .getMetaTypeInformation(shell)
                .getObjectClassDefinition("io.saddlery", null)
                .getAttributeDefinitions(ObjectClassDefinition.ALL);

        assertThat(Arrays.stream(attributes).map(AttributeDefinition::getID))
                .contains("threads", "max-steps", "cluster-name");
    }
}
