package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.analysis.RateAnalyser;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.report.Reports;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.SearchTrace;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.standalone.Saddlery;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class RunReportTest {
    private static final String MARKUP = "</pre><script>problems.push('ran')</script> a<b & \"c\"";
    private static final RunDescription RUN = new RunDescription(MARKUP, "saddle find " + MARKUP, Map.of("seed", "17"));
    private static final SearchSettings EULER = SearchSettings.DEFAULT.withMethod("euler");

    private final Saddlery saddlery = Saddlery.create();
    private final RateAnalysis analysis = new RateAnalyser(saddlery.search(), saddlery.catalog());
    private final Reports reports = new ReportMaker();

    @TempDir
    Path folder;

    @BeforeAll
    static void needsFonts() {
        boolean drawn = new Page(RUN, "probe")
                .figure("probe", "", () -> new Chart("x", "y").dots("", Curve.point(0, 0), Palette.INK, 1))
                .finish()
                .containsKey("probe.svg");
        Assumptions.assumeTrue(drawn || "true".equals(System.getenv("CI")), "needs a font");
    }

    private Problem.Builder energy(String name) {
        return saddlery.catalog().problem(EnergyRequest.of(name));
    }

    private Map<String, String> search(Problem problem, SearchSettings settings) throws Exception {
        SearchTrace trace = new SearchTrace(problem);
        SearchResult result = saddlery.search().find(problem, settings, trace);
        return wellFormed(reports.search(RUN, problem, result, trace.trace()));
    }

    private static Map<String, String> wellFormed(Map<String, String> files) throws Exception {
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (file.getKey().endsWith(".svg")) {
                InputSource svg = new InputSource(new StringReader(file.getValue()));
                assertThat(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(svg)
                                .getDocumentElement()
                                .getTagName())
                        .isEqualTo("svg");
                assertThat(file.getValue()).doesNotContain("NaN", "Infinity");
            }
        }
        return files;
    }

    @Test
    void aSearchPageShowsItsFiguresAndKeepsTheUsersTextAsText() throws Exception {
        Map<String, String> files =
                search(energy("mueller-brown").start(0.15, 0.25).index(1).build(), SearchSettings.DEFAULT);
        assertThat(files)
                .containsOnlyKeys(
                        "report.html", "trace.csv", "convergence.svg", "path.svg", "energy.svg", "spectrum.svg");
        assertThat(files.get("trace.csv").lines().limit(2).toList())
                .satisfiesExactly(
                        header -> assertThat(header)
                                .isEqualTo("step,energy,gradientNorm,gradients,hessianProducts,x1,x2"),
                        first -> assertThat(first).startsWith("0,").endsWith(",0.15,0.25"));
        assertThat(Browser.run(folder, files.get("report.html"), """
                see(one("h1").textContent);
                see(one(".tiles div:nth-child(3)").textContent);
                see(all("figure > svg").filter((svg) => svg.getBoundingClientRect().height > 300).length);
                see(all("#convergence text").some((text) => text.textContent === "10\u22128"));
                see(all("#convergence text").some((text) => text.textContent === "gradient norm"));
                see(all(".facts").at(-1).textContent);
                """))
                .containsExactly(MARKUP, "energy-72.24894011", "4", "true", "true", "seed17");
    }

    @Test
    void aMillionStepsMakeASmallPage() throws Exception {
        Problem problem = energy("mueller-brown").start(0.15, 0.25).index(1).build();
        SearchResult result = saddlery.search().find(problem, SearchSettings.DEFAULT);
        Trace trace = new SearchTrace(problem).trace();
        SplittableRandom noise = new SplittableRandom(1);
        for (int step = 0; step <= 1_000_000; step++) {
            trace.add(step, noise.nextDouble(), noise.nextDouble(), step, step, noise.nextDouble(), noise.nextDouble());
        }
        Map<String, String> files = wellFormed(reports.search(RUN, problem, result, trace));
        assertThat(files.get("report.html").length()).isLessThan(300_000);
        assertThat(files.get("trace.csv")).contains("\n1000000,");
    }

    @Test
    void runsThatFailOrNeverMoveHaveAReportToo() throws Exception {
        Problem saddle = energy("mueller-brown")
                .start(0.2124865820, 0.2929883251)
                .index(1)
                .build();
        assertThat(search(saddle, EULER.withTolerance(1e-3)).get("report.html")).contains("after 0 steps");
        assertThat(search(energy("mueller-brown").start(0.15, 0.25).build(), EULER.withStep(0.01))
                        .get("report.html"))
                .contains("no verified point");
        assertThat(search(energy("mueller-brown").start(1e3, 1e3).build(), EULER)
                        .get("report.html"))
                .contains("not-finite");
        assertThat(search(energy("powell").start(0, 0, 0, 0).build(), EULER)).containsKey("spectrum.svg");
    }

    @Test
    void figuresAreTheSameInEveryLocale() throws Exception {
        Problem problem = energy("mueller-brown").start(0.15, 0.25).build();
        String usual = search(problem, SearchSettings.DEFAULT).get("path.svg");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(search(problem, SearchSettings.DEFAULT).get("path.svg")).isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theBoundIsDrawnOnlyWhereTheTheoryApplies() throws Exception {
        Problem powell = energy("powell").build();
        RateResult covered =
                analysis.measure(powell, EULER.withEigenSolver("sirqit"), RateOptions.DEFAULT, progress -> {});
        RateResult unstable = analysis.measure(powell, EULER.withStep(0.02), RateOptions.DEFAULT, progress -> {});
        Map<String, String> files = wellFormed(reports.rate(RUN, powell, covered));
        assertThat(files.get("convergence.svg")).contains("stroke-dasharray");
        assertThat(wellFormed(reports.rate(RUN, powell, unstable)).get("convergence.svg"))
                .doesNotContain("stroke-dasharray");
        assertThat(wellFormed(reports.theory(RUN, covered.theory().orElseThrow())))
                .containsOnlyKeys("report.html", "step.svg");
        assertThat(Browser.run(folder, files.get("report.html"), """
                see(one(".verdict.good").textContent);
                see(all("figure").map((figure) => figure.id));
                see(all("table").at(-1).tBodies[0].rows.length);
                """))
                .containsExactly(
                        "The theory applies from step "
                                + covered.coverage().orElseThrow().fromStep()
                                + ", and its bound held at every later step.",
                        "convergence,spectrum,step,alpha",
                        "5");
    }

    @Test
    void thePapersPageHasAFigureForEachExample() throws Exception {
        RateResult rate = analysis.measure(energy("powell").build(), EULER, RateOptions.DEFAULT, progress -> {});
        PaperResult.Run run = new PaperResult.Run(
                "case 1", EnergyRequest.of("powell"), EULER, OptionalDouble.of(11.56), OptionalLong.of(113), rate);
        List<PaperResult.Example> examples = Stream.of("a", "b", "c", "d")
                .map(name -> new PaperResult.Example(name, name, List.of(run)))
                .toList();
        Map<String, String> files = wellFormed(
                reports.paper(RUN, new PaperResult(examples, List.of(new PaperResult.Claim("said", "seen", false)))));
        assertThat(files).containsKeys("a.svg", "b.svg", "c.svg", "d-random.svg");
        assertThat(files.get("trace.csv")).startsWith("energy,run,step,distance,bound,alpha\na,case 1,0,0.32");
        assertThat(Browser.run(folder, files.get("report.html"), """
                see(one("h2").textContent);
                see(all("table")[1].rows[1].cells[2].textContent);
                see(all("table")[4].rows[0].cells[1].textContent);
                """))
                .containsExactly("Claims: 0 of 1 confirmed", "11.5601", "case 1");
    }
}
