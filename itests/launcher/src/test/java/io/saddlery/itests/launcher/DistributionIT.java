package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
    private static final String FIND = " find mueller-brown --from=\u22120.8,0.6";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
        saddle.environment.put("ARCHIVE", Saddle.BUILT + "/saddlery-" + Saddle.VERSION);
        saddle.environment.put("SADDLE_DEPLOY", "");
    }

    /** From a file, so that the minus sign does not depend on this JVM's locale. */
    private Saddle.Ended script(String text) throws Exception {
        Files.writeString(saddle.folder.resolve("script"), text);
        return saddle.launch("sh", "-e", "script").end().exited(0);
    }

    @Test
    void runsThroughASymlinkFromAnOddPathUnderAGermanLocale() throws Exception {
        saddle.environment.put("SADDLE_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
        saddle.environment.put("LC_ALL", "C");
        saddle.deployExample("energy");

        Saddle.Ended ended = script("""
                odd='my apps, 100%+ #1'
                mkdir "$odd" bin
                tar -xzf "$ARCHIVE.tar.gz" -C "$odd"
                cp deploy/energy.jar "$odd/saddlery/deploy"
                ln -s "../$odd/saddlery/bin/saddle" bin/saddle
                bin/saddle find double-well --from 0.3,0.2
                bin/saddle""" + FIND + " -q --out run");

        assertThat(ended.out()).contains("-40.664843");
        assertThat(ended.err()).isEmpty();
        assertThat(saddle.folder.resolve("run/trace.csv")).content().contains("-40.664843");
    }

    @Test
    void theZipRunsFromAReadOnlyInstallWithNoHomeFolder() throws Exception {
        // Permissions do not bind root, so root runs it as nobody.
        Saddle.Ended ended = script("""
                "$JAVA_HOME/bin/jar" xf "$ARCHIVE.zip"
                test -f saddlery/bin/saddle.bat
                chmod -R a+rX,a-w saddlery
                trap 'chmod -R u+w saddlery' EXIT
                chmod a+rx .
                user=
                if [ "$(id -u)" = 0 ]; then user='setpriv --reuid=65534 --regid=65534 --clear-groups'; fi
                unset XDG_CACHE_HOME
                HOME=$PWD/saddlery $user sh saddlery/bin/saddle""" + FIND);

        assertThat(ended.out()).contains("-40.664843");
        assertThat(ended.err()).isEmpty();
        assertThat(saddle.folder.resolve("saddlery/cache")).doesNotExist();
    }

    @Test
    void runsInSilenceOnJava25() throws Exception {
        Optional<File> java = Stream.of(Saddle.JAVA_HOME.getParent().toFile().listFiles())
                .filter(home -> home.getName().matches(".*\\b25\\b.*") && new File(home, "bin/java").canExecute())
                .findAny();
        Assumptions.assumeTrue(java.isPresent(), "no Java 25 is installed beside this one");
        saddle.environment.put("JAVA_HOME", java.get().getPath());

        Saddle.Ended ended = script("./saddle" + FIND + " -q --out run; echo 'find rosenbrock' | ./saddle");

        assertThat(ended.out()).contains("-40.664843", "a saddle of index 5");
        assertThat(ended.err()).isEmpty();
    }

    @Test
    void aFreshCheckoutBuildsItselfOnceAndAgainWhenStale() throws Exception {
        saddle.environment.put("ROOT", Saddle.ROOT.toString());
        script(
                "mkdir 'a clone'; tar -c -C \"$ROOT\" --exclude target --exclude .git --exclude ./deploy . | tar -x -C 'a clone'");
        String command = "'a clone/saddle' find mueller-brown --json";

        Saddle.Ended first = script(command);
        Saddle.Ended second = script(command);
        Saddle.Ended stale = saddle.script("echo '<' >> 'a clone/bundles/shell/pom.xml'; " + command);

        assertThat(first.json().get("status").asText()).isEqualTo("converged");
        assertThat(first.err()).contains("Building");
        assertThat(second.err()).isEmpty();
        assertThat(stale.exited(2).err()).contains("Building", "[ERROR]");
    }
}
