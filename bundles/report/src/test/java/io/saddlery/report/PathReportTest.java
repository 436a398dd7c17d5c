package io.saddlery.report;

import static io.saddlery.api.path.Leg.Arrival.CONFORMER;
import static io.saddlery.api.path.Leg.Arrival.CONVERGED;
import static io.saddlery.api.path.Leg.Arrival.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Gridded;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Problem;
import io.saddlery.standalone.Saddlery;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathReportTest {
    private static final String MARKUP = "</script><script>problems.push('ran')</script> a<b";
    private static final String HELPERS = """
            const slide = (share) => { one("#slider input").value = share; one("#slider input").dispatchEvent(new Event("input")); };
            const middle = (shape) => { const box = shape.getBBox(); return [box.x + box.width / 2, box.y + box.height / 2]; };
            const apart = (a, b) => Math.hypot(...middle(a).map((value, axis) => value - middle(b)[axis]));
            """;

    private final Saddlery saddlery = Saddlery.create();

    @TempDir
    Path folder;

    @BeforeAll
    static void needsFonts() {
        RunReportTest.needsFonts();
    }

    private static Map<String, String> report(Problem problem, PathResult result) {
        return new ReportMaker().path(new RunDescription(MARKUP, "saddle connect", Map.of()), problem, result);
    }

    private List<String> seen(Map<String, String> files, String script) throws Exception {
        return Browser.run(folder, Objects.requireNonNull(files.get("report.html")), HELPERS + script);
    }

    @Test
    void theSliderMovesAMarkOnTheProfileAndTheContoursAndJumpsAGap() throws Exception {
        Problem problem =
                saddlery.catalog().problem(EnergyRequest.of("mueller-brown")).build();
        Map<String, String> files = report(
                problem,
                Routes.along(s -> new double[] {s / 4 - 0.5, 1.4 - s * s / 12}, 2, MARKUP, CONVERGED, CONVERGED, NONE));

        assertThat(files).containsOnlyKeys("report.html", "profile.svg", "profile.csv", "path.svg");
        assertThat(files.get("profile.csv"))
                .hasLineCount(7)
                .startsWith("distance,energy,point,index,link,x1,x2\n0.0,0.0,1,0,,-0.5,1.4\n0.5,0.5,,,followed,")
                .contains("\n1.0,1.0,2,1,followed,", "\n3.0,0.0,4,0,gap,");
        assertThat(seen(files, """
                see(one(".verdict.bad").textContent);
                click("#slider .point:nth-of-type(2)");
                see(one("output").textContent);
                for (const id of ["#profile", "#path"]) {
                  see(all(`${id} path[fill="#ffffff"]`).some((dot) => dot.getBBox().width < 11 && apart(dot, one(`${id} .mark`)) < 0.3));
                  see(all(`${id} path[stroke-dasharray]`).length > 0);
                }
                slide(0.25);
                see(one("output").textContent);
                const at = (share) => { slide(share); return one("#path .mark").getAttribute("cx"); };
                see([at(0.3) === at(0.31), at(0.7) === at(0.8), at(0.9) === at(1)]);
                slide(0.9);
                see(one("output").textContent);
                """))
                .containsExactly(
                        "incomplete: " + MARKUP,
                        "saddle 2: energy 1",
                        "true",
                        "true",
                        "true",
                        "true",
                        "between evaluated points: energy 0.75",
                        "false,true,true",
                        "in a gap: no path is known here");
    }

    @Test
    void anAtomGlidesThroughTheFaceOfItsCellWhileTheOthersStayStill() throws Exception {
        DoubleFunction<double[]> hop = s -> new double[] {8.6, 0, 0, 9.6 + 0.4 * s, 0.3, 0, 1.4, 0, 0, 8.3, 0.9, 0};
        Structure atoms = new Structure(
                List.of("O", "H", "O", "H"),
                hop.apply(0),
                new double[] {10, 0, 0, 0, 10, 0, 0, 0, 10},
                new boolean[] {true, true, true},
                new int[0]);
        Problem problem = saddlery.catalog()
                .problem(EnergyRequest.of("lennard-jones").with("cutoff", "3").withStructure(atoms))
                .build();
        Map<String, String> files = report(problem, Routes.along(hop, 2, "", Leg.Arrival.NEAR, CONFORMER));

        assertThat(files.get("profile.csv"))
                .contains("\n0.5,0.5,,,skipped\n")
                .endsWith("1.5,0.5,,,followed\n2.0,0.0,3,0,conformer\n");
        assertThat(seen(files, """
                const atom = (name) => middle(all(".atom").find((ball) => ball.textContent === name));
                const [a, b, c] = [0.25, 0.375, 0.5].map((share) => { slide(share); return { moving: atom("H2"), still: atom("O3") }; });
                see(Math.hypot(a.moving[0] - c.moving[0], a.moving[1] - c.moving[1]) > 10);
                see(Math.abs(a.moving[0] + c.moving[0] - 2 * b.moving[0]) < 0.1 && Math.abs(a.still[0] - c.still[0]) < 0.1);
                see([all(".atom").length, all(".partial").length, all(".trail").length]);
                """)).containsExactly("true", "true", "4,2,1");
    }

    private record Sheet(int dimension, int columns) implements Energy, Gridded {
        @Override
        public double evaluate(double[] x, double[] gradient) {
            throw new IllegalStateException("not to be called");
        }
    }

    @ParameterizedTest
    @CsvSource({"40000, 200, image", "40000, 40000, polyline"})
    void aLargeFieldMakesAModestPageInWhichItMoves(int d, int columns, String shape) throws Exception {
        DoubleFunction<double[]> front = s -> IntStream.range(0, d)
                .mapToDouble(i -> Math.min(1, s * (i % columns) / columns))
                .toArray();
        Map<String, String> files = report(
                Problem.of(new Sheet(d, columns)).start(front.apply(0)).build(),
                Routes.along(front, 60, "", CONVERGED, CONVERGED));

        assertThat(files.get("report.html")).hasSizeLessThan(1_500_000);
        assertThat(seen(
                        files,
                        "see(new Set([0, 0.251, 0.253, 1].map((share) => { slide(share); return one('#picture " + shape
                                + "').outerHTML; })).size);"))
                .containsExactly("4");
    }

    @Test
    void aCostlyEnergyIsNotCalled() {
        AtomicInteger calls = new AtomicInteger();
        class Costly implements Energy, Defaults {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return calls.incrementAndGet();
            }

            @Override
            public boolean costly() {
                return true;
            }
        }

        assertThat(report(
                        Problem.of(new Costly()).start(0, 0).build(),
                        Routes.along(s -> new double[] {s, s}, 2, "", CONVERGED, CONVERGED)))
                .containsKey("path.svg");
        assertThat(calls).hasValue(0);
    }
}
