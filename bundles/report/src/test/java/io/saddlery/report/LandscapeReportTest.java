package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Gridded;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.report.BarrierTree.Branch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandscapeReportTest {
    private static final RunDescription RUN = new RunDescription("a landscape", "saddle landscape", Map.of());

    private final List<StationaryPoint> points = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();

    @TempDir
    Path folder;

    private static class Bowl implements Energy {
        private final int dimension;

        Bowl(int dimension) {
            this.dimension = dimension;
        }

        @Override
        public int dimension() {
            return dimension;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            Arrays.setAll(gradient, i -> 2 * x[i]);
            return Arrays.stream(x).map(value -> value * value).sum();
        }
    }

    private static final class Grid extends Bowl implements Gridded {
        Grid() {
            super(64 * 64);
        }

        @Override
        public int columns() {
            return 64;
        }
    }

    private int point(int index, double energy, double... position) {
        points.add(new StationaryPoint(points.size(), index, 0, energy, 1e-9, position, new double[] {1}));
        return points.size() - 1;
    }

    private void saddle(double energy, int one, int other, double... position) {
        int id = point(1, energy, position);
        List<Transition.Side> sides = IntStream.of(one, other)
                .mapToObj(minimum -> new Transition.Side(
                        minimum, energy - points.get(minimum).energy()))
                .toList();
        transitions.add(new Transition(id, sides));
        IntStream.of(one, other).distinct().forEach(minimum -> edges.add(new Edge(id, minimum)));
    }

    /** Minima at the energies 0, 1, 2, ..., each joined to a random earlier one. */
    private void randomTree(int minima, int dimension) {
        SplittableRandom random = new SplittableRandom(4);
        double[] position = random.doubles(dimension).toArray();
        IntStream.range(0, minima).forEach(i -> point(0, i, position));
        IntStream.range(1, minima)
                .forEach(i -> saddle(i + 1 + minima * random.nextDouble(), i, random.nextInt(i), position));
    }

    private Landscape landscape() {
        return new Landscape(Ending.FINISHED, "Finished.", points, edges, transitions, 1, new Evaluations(1, 1), 1);
    }

    private String page(Energy energy) {
        return new ReportMaker()
                .landscape(
                        RUN,
                        Problem.of(energy).start(new double[energy.dimension()]).build(),
                        landscape())
                .get("report.html");
    }

    @Test
    void basinsJoinAtTheLowestSaddleBetweenThem() {
        IntStream.of(3, 0, 1, 2).forEach(energy -> point(0, energy));
        saddle(9, 0, 1);
        saddle(5, 0, 2);
        saddle(7, 2, 1);
        saddle(4, 3, 3);
        assertThat(BarrierTree.of(landscape()))
                .containsExactlyInAnyOrder(
                        new Branch(0, 5, 2), new Branch(2, 6, 1), new Branch(1, -1, -1), new Branch(3, -1, -1));
    }

    @Test
    void noTwoLinesOfTheDisconnectivityGraphCross() {
        randomTree(300, 1);
        List<Branch> branches = BarrierTree.of(landscape());
        List<Integer> order = branches.stream().map(Branch::minimum).toList();
        assertThat(order).hasSize(300).doesNotHaveDuplicates();
        for (Branch branch :
                branches.stream().filter(each -> each.saddle() >= 0).toList()) {
            int from = order.indexOf(branch.minimum());
            int to = order.indexOf(branch.trunk());
            double height = points.get(branch.saddle()).energy();
            assertThat(branches.subList(Math.min(from, to) + 1, Math.max(from, to)))
                    .allMatch(between -> points.get(between.saddle()).energy() < height);
        }
    }

    @Test
    void clickingAnywhereShowsThePointOnTheContours() throws Exception {
        point(0, -1, -1, 0);
        point(0, -3, 1, 0.5);
        saddle(2, 0, 1, 0, 0.2);
        assertThat(Browser.run(folder, page(new Bowl(2)), """
                const ids = () => all("#points tbody tr").map((row) => row.dataset.id).join("");
                see(all("#point g path").length > 10);
                click("#layers [data-id='2']");
                see(one("#point h2").textContent);
                see(all("#point dd button").slice(0, 2).map((button) => button.textContent));
                click("#tree [data-id='1']");
                see(one("#points .selected").dataset.id);
                click("#points th:nth-child(3)");
                see(ids());
                click("#points th:nth-child(3)");
                see(ids());
                click("#points [data-id='0']");
                see(one("#point h2").textContent);
                """))
                .containsExactly(
                        "true", "Point 2, index 1", "3 from 0,5 from 1", "1", "102", "201", "Point 0, index 0");
    }

    @Test
    void aClusterIsDrawnAsAtomsAndItsLabelsStayText() throws Exception {
        double[] triangle = {0, 0, 0, 1, 0, 0, 0.5, 0.9, 0};
        class Cluster extends Bowl implements Atomic {
            Cluster() {
                super(9);
            }

            @Override
            public Structure structure() {
                return Structure.cluster(List.of("Ar", "Ar", "</script><b>"), triangle);
            }
        }
        point(1, Double.NaN, triangle);
        assertThat(Browser.run(folder, page(new Cluster()), """
                see(all("#point .atom").length);
                see(all("#point g path").length);
                see(all("#point text").map((text) => text.textContent));
                see(all("#tree svg").length);
                """))
                .containsExactly("3", "3", "</script><b>3,Ar2,Ar1,Ar,</script><b>", "0");
    }

    @Test
    void thousandsOfFieldsMakeAPageOfBoundedSize() throws Exception {
        randomTree(3_001, 64 * 64);
        String page = page(new Grid());
        assertThat(page.length()).isLessThan(9_000_000);
        assertThat(Browser.run(folder, page, """
                click("#points th:nth-child(1)");
                click("#points th:nth-child(1)");
                click("#points tbody tr");
                see(one("#point h2").textContent);
                see(one("#point image").href.baseVal.startsWith("data:image/png"));
                click("#points [data-page='1']");
                see(one("#points .hint").textContent);
                for (let i = 0; i < 5; i++) click("#layers button");
                see(all("#layers [data-id='6000']").length > 0);
                see(all("*").length < 15000);
                """))
                .containsExactly("Point 6000, index 1", "true", "51 to 100 of 6001", "true", "true");
    }

    @Test
    void otherPointsAreDrawnCoordinateByCoordinate() throws Exception {
        point(0, 0, 1, -1, 0.5);
        assertThat(Browser.run(folder, page(new Bowl(3)), "see(one('#point polyline').points.length);"))
                .containsExactly("3");
    }
}
