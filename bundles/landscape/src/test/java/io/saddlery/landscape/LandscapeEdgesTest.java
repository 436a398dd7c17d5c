package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Transition;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Vectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the edges against flows made of many small steps of fixed length, which share no code with the landscape's. */
class LandscapeEdgesTest extends WiredTest {

    private double[] descend(Energy energy, double[] saddle, double[] direction, double sign, double step) {
        double[] x = new double[saddle.length];
        double[] midway = new double[x.length];
        double[] gradient = new double[x.length];
        Vectors.move(saddle, sign * 1e-4, direction, x);
        for (int i = 0; i < 5_000_000; i++) {
            energy.evaluate(x, gradient);
            if (Vectors.norm(gradient) < 1e-7) {
                break;
            }
            Vectors.move(x, -step / 2, gradient, midway);
            energy.evaluate(midway, gradient);
            Vectors.move(x, -step, gradient, x);
        }
        return x;
    }

    private void assertDescents(Problem problem, Landscape landscape, double step) {
        Energy energy = problem.energy().forSearch(1);
        for (Transition transition : landscape.transitions()) {
            double[] saddle = landscape.points().get(transition.saddle()).position();
            double[] direction = search.inspect(
                            problem.toBuilder().start(saddle).build(), SearchSettings.DEFAULT)
                    .spectrum()
                    .eigenvectors()
                    .get(0);
            List<Integer> ends = new ArrayList<>();
            for (double sign : new double[] {-1, 1}) {
                double[] end = descend(energy, saddle, direction, sign, step);
                landscape.points().stream()
                        .filter(point -> energy instanceof Equivalence symmetries
                                ? symmetries.same(point.position(), end, 1e-4)
                                : Vectors.distance(point.position(), end) < 1e-4)
                        .forEach(point -> ends.add(point.id()));
            }
            assertThat(transition.sides())
                    .as("saddle %d", transition.saddle())
                    .extracting(Transition.Side::minimum)
                    .containsExactlyInAnyOrderElementsOf(ends);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void descentsOnARoughSurfaceEndWhereTheGradientFlowDoes(int seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("(x^2 + y^2 + z^2)/2");
        for (int i = 0; i < 8; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    " + %f*cos(%f*x + %f*y + %f*z + %d)",
                    random.nextDouble(0.2, 0.6),
                    random.nextDouble(-4, 4),
                    random.nextDouble(-4, 4),
                    random.nextDouble(-4, 4),
                    i));
        }
        Problem problem = formula(text.toString(), 1, 0, 0, 0);
        Landscape landscape = explore(problem);

        assertThat(landscape.transitions()).hasSizeGreaterThan(30);
        assertDescents(problem, landscape, 2e-3);
    }

    @Test
    void descentsOfAClusterEndWhereTheGradientFlowDoes() throws IOException {
        double[] x = new double[24];
        Arrays.setAll(x, at -> 1.1 * (((at / 3) >> (at % 3)) & 1) + 0.1 * Math.sin(at * at));
        Problem problem = builder(EnergyRequest.of("lennard-jones")
                        .withStructure(Structure.cluster(Collections.nCopies(8, "Ar"), x)))
                .index(1)
                .build();
        Landscape landscape = landscapes
                .begin(problem, SearchSettings.DEFAULT, LandscapeSettings.DEFAULT.withPatience(30))
                .run(2, progress -> {});

        assertThat(landscape.transitions()).hasSizeGreaterThan(10);
        assertDescents(problem, landscape, 1e-3);
    }

    /** The paper's own dynamics, with its own eigenvector step, from all round the maximum. */
    @Test
    void theButterflysMaximumLeadsWhereAlgorithmOneDoes() {
        Problem problem = formula(BUTTERFLY, 2, 0.1, 0.1);
        Landscape landscape = explore(problem);
        SearchSettings small = SearchSettings.DEFAULT
                .withMethod("euler")
                .withEigenSolver("sirqit")
                .withStep(2e-3)
                .withMaxSteps(50_000);
        Set<Integer> reached = new TreeSet<>();
        for (int turn = 0; turn < 16; turn++) {
            double cos = Math.cos(Math.PI * turn / 8);
            double sin = Math.sin(Math.PI * turn / 8);
            Problem beside = problem.toBuilder()
                    .start(0.01 * cos, 0.5 + 0.01 * sin)
                    .index(1)
                    .directions(List.of(new double[] {-sin, cos}))
                    .build();
            double[] end = search.find(beside, small).position();
            landscape.points().stream()
                    .filter(point -> point.index() == 1 && Vectors.distance(point.position(), end) < 1e-6)
                    .forEach(point -> reached.add(point.id()));
        }
        assertThat(landscape.edges().stream()
                        .filter(edge -> landscape.points().get(edge.from()).index() == 2)
                        .map(Edge::to))
                .hasSize(4)
                .containsExactlyElementsOf(reached);
    }
}
