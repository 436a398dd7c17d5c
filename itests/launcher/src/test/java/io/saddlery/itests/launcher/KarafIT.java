package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The feature in a real Karaf that listens on nothing and downloads nothing. */
class KarafIT {
    private static final Path FETCHED = Path.of("target/karaf").toAbsolutePath();

    @Test
    void theFeatureInstallsAndRunsASearch(@TempDir Path folder) throws Exception {
        Saddle saddle = new Saddle(folder);
        Path home = Files.createDirectory(folder.resolve("karaf"));
        saddle.launch("tar", "-xzf", FETCHED + "/karaf.tar.gz", "-C", "karaf", "--strip-components=1")
                .end()
                .exited(0);
        set(home, "org.apache.karaf.features.cfg", "featuresBoot", "framework, feature, shell, jaas");
        set(home, "org.apache.karaf.shell.cfg", "sshHost", "127.0.0.1");
        set(home, "custom.properties", "karaf.shutdown.port", "-1");
        set(home, "custom.properties", "karaf.delay.console", "true");
        // Verifying the feature has put the bundles of Karaf's own scr feature into Maven's repository.
        String fetched = Path.of(System.getProperty("saddlery.repository")).toUri() + "@id=maven";
        set(home, "org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.repositories", fetched);
        set(home, "org.ops4j.pax.url.mvn.cfg", "org.ops4j.pax.url.mvn.localRepository", folder + "/empty");
        Path kar = Saddle.ROOT.resolve("features/karaf/target/saddlery-" + Saddle.VERSION + ".kar");
        saddle.launch(Saddle.JAVA_HOME + "/bin/jar", "xf", kar.toString()).end().exited(0);
        saddle.script("cp -r repository/* karaf/system").exited(0);

        try (Saddle.Running karaf = saddle.launch("karaf/bin/karaf")) {
            karaf.type("feature:repo-add mvn:io.saddlery/saddlery-karaf/" + Saddle.VERSION + "/xml/features");
            karaf.type("feature:install saddlery");
            karaf.type("saddle:find rosenbrock --method euler --out run");
            karaf.type("saddle:find --formula 'x^2 - y^2' --from 1,2 --json");
            karaf.type("saddle:landscape mueller-brown --from 0.15,0.25 --json");
            karaf.type("feature:list -i");

            assertThat(karaf.end().out())
                    .contains(
                            "converged: a saddle of index 5",
                            "\"status\":\"converged\"",
                            "\"finished\":true",
                            "saddlery-core")
                    .doesNotContain("ssh", "management");
        }
    }

    private static void set(Path home, String file, String key, String value) throws IOException {
        Files.writeString(
                home.resolve("etc").resolve(file), "\n" + key + " = " + value + "\n", StandardOpenOption.APPEND);
    }
}
