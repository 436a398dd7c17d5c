package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.analysis.RateAnalyser;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.report.ReportMaker;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateCommandTest {
    private static final List<String> KEYS = List.of(
            "format",
            "mu",
            "L",
            "M",
            "kappa",
            "kappaAtSaddle",
            "alpha",
            "step",
            "optimalStep",
            "radius",
            "applies",
            "fromStep",
            "boundHolds",
            "boundRate",
            "predictedRate",
            "observedRate");

    @TempDir
    private Path folder;

    private TestShell shell;
    private RateAnalysis analysis;

    @BeforeEach
    void createShell() {
        shell = new TestShell(folder);
        analysis = new RateAnalyser(shell.saddlery.search(), shell.saddlery.catalog());
        shell.with(analysis).with(new ReportMaker());
    }

    private JsonNode json(String line, int exitCode) {
        TestShell.Run run = shell.run(line + " --json");
        assertThat(run.exitCode()).as(run.err()).isEqualTo(exitCode);
        assertThat(run.json().fieldNames()).toIterable().containsAll(KEYS);
        return run.json();
    }

    @Test
    void printsTheDocumentedJsonAndStoresItOnce() throws IOException {
        JsonNode json = json("rate powell -p case=2 --out run", 0);

        assertThat(json.get("kappaAtSaddle").asDouble()).isCloseTo(26.3543, within(1e-4));
        assertThat(json.get("observedRate").asDouble()).isCloseTo(0.935141, within(1e-6));
        assertThat(json.get("optimalStep").asDouble()).isCloseTo(2 / (189.923782 + 7.206556), within(1e-9));
        assertThat(json.get("boundHolds").asBoolean()).isTrue();
        assertThat(json.get("boundRate").asDouble())
                .isBetween(json.get("predictedRate").asDouble(), 1.0);
        assertThat(Files.readString(folder.resolve("run/result.json")).strip()).isEqualTo(json.toString());
        assertThat(folder.resolve("run/report.html")).content().contains("saddle rate powell -p case=2");
        shell.run("rate powell --out run").isRefusal("--overwrite");
    }

    @Test
    void aStepAboveTheLimitIsNamedAndHasNoBound() {
        JsonNode json = json("rate powell --step 0.02", 1);

        assertThat(json.get("applies").asBoolean()).isFalse();
        assertThat(json.get("boundRate").isNull()).isTrue();
        assertThat(json.at("/reasons/0").asText()).contains("2/L");
    }

    @Test
    void understatedConstantsBreakTheBound() {
        assertThat(json("rate powell --mu 100 --L 180 --M 1", 0)
                        .get("boundHolds")
                        .toString())
                .isEqualTo("false");
    }

    @Test
    void constantsAloneGiveTheTheoremsFigures() {
        JsonNode json = json("rate --mu 2 --L 10 --M 8 --index 2 --out constants", 0);

        assertThat(json.get("step").asDouble()).isCloseTo(2.0 / 12, within(1e-15));
        assertThat(json.get("radius").asDouble()).isCloseTo(0.5, within(1e-15));
        assertThat(json.get("boundRate").asDouble()).isCloseTo(1 - 2.0 / 8, within(1e-15));
        assertThat(json.get("theorems").findValuesAsText("conditionsMet"))
                .containsExactly("false", "false", "true", "true");
        assertThat(folder.resolve("constants/report.html")).exists();
    }

    @Test
    void aGivenSaddleAndTheOptimalStepAreUsed() {
        JsonNode json = json("rate mueller-brown --from 0.15,0.25 --saddle 0.21,0.29 --step optimal", 0);

        assertThat(json.at("/position/0").asDouble()).isCloseTo(0.21248658, within(1e-8));
        assertThat(json.get("step").asDouble())
                .isCloseTo(json.get("optimalStep").asDouble(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "rate, --mu",
        "rate --mu 3 --L 2 --M 1, mu <= L",
        "rate --mu 1 --L 2 --M 1 --alpha 2, alpha",
        "rate powell --method bb, euler",
        "rate powell --M -1, --M",
        "rate powell --saddle 1, saddle has 1"
    })
    void badInputGetsOneSentence(String line, String cause) {
        shell.run(line).isRefusal(cause);
    }

    @Test
    void paperWritesANewFolderEachTime() {
        // The experiments themselves are the analysis bundle's to test; one of their runs stands for all here.
        EnergyRequest powell = EnergyRequest.of("powell");
        RateResult rate = analysis.measure(
                shell.saddlery.catalog().problem(powell).build(),
                SearchSettings.DEFAULT,
                RateOptions.DEFAULT,
                progress -> {});
        PaperResult.Run run = new PaperResult.Run(
                "case 1", powell, SearchSettings.DEFAULT, OptionalDouble.of(11.56), OptionalLong.of(113), rate);
        PaperResult result = new PaperResult(
                Collections.nCopies(4, new PaperResult.Example("powell", "Example", List.of(run))),
                List.of(new PaperResult.Claim("said", "seen", false)));
        TestShell quick = new TestShell(folder)
                .with(new ReportMaker())
                .with(Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {RateAnalysis.class},
                        (proxy, method, arguments) -> result));

        assertThat(quick.run("paper").out())
                .singleElement()
                .asString()
                .contains("11.5601  11.56", "NO   said", "seed 1");
        JsonNode json = quick.run("paper --json").json();
        assertThat(json.get("examples")).hasSize(3);
        assertThat(json.at("/examples/0/runs/0/stepsToTarget").asInt()).isEqualTo(113);
        assertThat(json.at("/randomDirections/runs/0/distance").asDouble()).isStrictlyBetween(0.0, 1e-8);
        assertThat(folder.resolve("saddlery-paper/report.html")).exists();
        assertThat(folder.resolve("saddlery-paper-2/report.html")).exists();
    }
}
