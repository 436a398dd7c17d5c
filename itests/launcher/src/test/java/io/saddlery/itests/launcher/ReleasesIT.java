package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What earlier releases stored, opened through the distribution. */
class ReleasesIT {
    private static final Path RELEASES = Saddle.ROOT.resolve("itests/releases");

    private static final String RESTARTED_INTO_ATOMS = "find-auto-atoms";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
    }

    @Test
    void everyReleasedFileIsPinnedAndUnchanged() throws Exception {
        List<Path> pinned = new ArrayList<>();
        for (String line : Files.readAllLines(RELEASES.resolve("SHA256SUMS"))) {
            Path file = Saddle.ROOT.resolve(line.substring(66));
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
            assertThat(HexFormat.of().formatHex(digest)).as("%s", file).isEqualTo(line.substring(0, 64));
            pinned.add(file);
        }
        try (Stream<Path> files = Files.walk(RELEASES)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !RELEASES.equals(file.getParent())))
                    .isNotEmpty()
                    .isSubsetOf(pinned);
        }
    }

    private static List<Path> samples(String command) throws IOException {
        try (Stream<Path> folders = Files.walk(RELEASES, 3)) {
            return folders.map(RELEASES::relativize)
                    .filter(folder -> folder.toString().contains("/stored/" + command + "-"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> finds() throws IOException {
        return samples("find").stream()
                .filter(sample -> !sample.endsWith(RESTARTED_INTO_ATOMS))
                .toList();
    }

    /** Those releases went on from this sample through overlapping atoms, at an energy of +20, which no search does now. */
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void aStoredSearchThatItsReleaseEndedViolentlyEndsGently(String release) throws Exception {
        copy(Path.of(release, "stored", RESTARTED_INTO_ATOMS));
        double[] known = energies(expected(Path.of("1.0.0/stored/landscape-atoms-killed"), ".json")
                .get(0));

        Saddle.Ended resumed =
                saddle.run("resume run --max-steps 100000 --json").exited(0);
        Saddle.Ended trace =
                saddle.launch("cut", "-d,", "-f2", "run/trace.csv").end().exited(0);

        JsonNode result = resumed.json();
        assertThat(resumed.err()).contains("from step 5");
        assertThat(result.has("freshModel")).isFalse();
        assertThat(result.get("index").asInt()).isEqualTo(1);
        assertThat(known).contains(new double[] {result.get("energy").asDouble()}, within(1e-8));
        assertThat(trace.out().lines().skip(7).map(Double::valueOf))
                .isNotEmpty()
                .allMatch(energy -> energy < -10);
    }

    static List<Path> landscapes() throws IOException {
        return samples("landscape");
    }

    private void copy(Path sample) throws Exception {
        saddle.launch("cp", "-r", RELEASES.resolve(sample).toString(), "run")
                .end()
                .exited(0);
    }

    /** What the release itself printed for a sample. */
    private static List<JsonNode> expected(Path sample, String ending) throws IOException {
        return lines(Files.readString(
                RELEASES.resolve(sample.getName(0)).resolve("expected/" + sample.getFileName() + ending)));
    }

    private static List<JsonNode> lines(String json) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(json)
                .readAll();
    }

    @ParameterizedTest
    @MethodSource("finds")
    void aStoredSearchEndsWhereItsReleaseEndedIt(Path sample) throws Exception {
        copy(sample);

        Saddle.Ended resumed =
                saddle.run("resume run --max-steps 100000 --json").exited(0);

        List<JsonNode> results = lines(resumed.out());
        List<JsonNode> expected = expected(sample, ".json");
        assertThat(results).hasSameSizeAs(expected);
        assertThat(resumed.err()).containsPattern(expected.size() > 1 ? "results are in" : "from step [1-9]");
        for (int frame = 0; frame < expected.size(); frame++) {
            for (String member : List.of("status", "index", "problem")) {
                assertThat(results.get(frame).get(member))
                        .isEqualTo(expected.get(frame).get(member));
            }
            assertThat(numbers(results.get(frame).get("position")))
                    .containsExactly(numbers(expected.get(frame).get("position")), within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("landscapes")
    void aStoredLandscapeOpensWholeAndGoesOn(Path sample) throws Exception {
        copy(sample);
        JsonNode stored = expected(sample, ".opened.json").get(0);

        JsonNode opened = saddle.run("resume run --max-seconds 1e-9 --json").json();
        JsonNode finished = saddle.run("resume run --max-seconds 1000 --max-searches 1e6 --max-calls 1e12 --json")
                .exited(0)
                .json();

        for (String member : List.of("ending", "searches", "evaluations", "points", "edges", "transitions")) {
            assertThat(opened.get(member)).as(member).isEqualTo(stored.get(member));
        }
        double[] all = energies(expected(sample, ".json").get(0));
        // Trials are random, and in every release some runs end without LJ7's rarest saddle. Extending looks harder.
        for (int round = 0; round < 3 && finished.get("points").size() < all.length; round++) {
            String start = stored.at("/points/0/position").toString();
            finished = saddle.run("landscape --extend run --json --from " + start.substring(1, start.length() - 1))
                    .exited(0)
                    .json();
        }
        assertThat(finished.get("points")).containsAll(stored.get("points"));
        assertThat(energies(finished)).containsExactly(all, within(1e-8));
    }

    static List<Path> paths() throws IOException {
        return Stream.concat(samples("connect").stream(), samples("descend").stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("paths")
    void aStoredPathEndsWithTheEnergiesOfItsRelease(Path sample) throws Exception {
        copy(sample);

        Saddle.Ended resumed = saddle.run("resume run --max-calls 1e6 --json").exited(0);

        assertThat(resumed.err()).containsPattern("Resuming after [1-9]");
        assertThat(pathEnergies(resumed.json()))
                .isNotEmpty()
                .containsExactly(pathEnergies(expected(sample, ".json").get(0)), within(1e-6));
    }

    private static double[] pathEnergies(JsonNode result) {
        return Stream.of("route", "saddle", "minima")
                .flatMap(member -> result.path(member).findValues("energy").stream())
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    /** These releases took each turned copy of the minimum for a new point, and never found the saddle. */
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void aStoredLandscapeOfAClusterInABoxOpensWholeAndGainsNoMoreCopies(String release) throws Exception {
        Path sample = Path.of(release, "stored", "boxed-landscape");
        copy(sample);
        JsonNode stored = expected(sample, ".opened.json").get(0);

        JsonNode opened = saddle.run("resume run --max-seconds 1e-9 --json").json();
        JsonNode finished = saddle.run("resume run --max-seconds 1000 --max-searches 1e6 --json")
                .exited(0)
                .json();

        for (String member : List.of("ending", "searches", "evaluations", "points", "edges", "transitions")) {
            assertThat(opened.get(member)).as(member).isEqualTo(stored.get(member));
        }
        assertThat(finished.get("points"))
                .containsAll(stored.get("points"))
                .hasSize(stored.get("points").size() + 1);
        assertThat(energies(finished)[stored.get("points").size()]).isCloseTo(-5.071884957, within(1e-8));
    }

    @Test
    void aNewLandscapeOfThatClusterIsTheFreeOnes() throws Exception {
        Path start = RELEASES.resolve("1.1.0/stored/boxed-landscape/box4.xyz");
        saddle.launch("cp", start.toString(), "box4.xyz").end().exited(0);

        JsonNode landscape = saddle.run("landscape lennard-jones -p cutoff=5 --from box4.xyz --index 1 --json")
                .exited(0)
                .json();

        assertThat(energies(landscape)).containsExactly(new double[] {-5.998464098, -5.071884957}, within(1e-8));
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static double[] energies(JsonNode landscape) {
        return landscape.get("points").findValues("energy").stream()
                .mapToDouble(JsonNode::asDouble)
                .sorted()
                .toArray();
    }

    /** The build compares the classes, but a bundle also needs their packages exported in the range that it imports. */
    @ParameterizedTest
    @ValueSource(strings = {"api", "autodiff"})
    void everyReleasedPackageIsStillExportedInItsMajorVersion(String bundle) throws IOException {
        assertThat(exports(Saddle.HOME.resolve("bundles/saddlery-" + bundle + ".jar")))
                .containsAll(exports(RELEASES.resolve("1.0.0/api/saddlery-" + bundle + "-1.0.0.jar")))
                .isNotEmpty();
    }

    private static List<String> exports(Path bundle) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
            return List.of(
                    header.replaceAll(";uses:=\"[^\"]*\"|(?<=\\d)\\.\\d+", "").split(","));
        }
    }
}
