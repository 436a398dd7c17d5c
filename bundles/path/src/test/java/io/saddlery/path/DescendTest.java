package io.saddlery.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.geometry.Aligner;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.support.Samples;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class DescendTest extends PathTestBase {
    @Test
    void bothSidesOfASaddleEndAtVerifiedMinima() {
        PathResult result =
                paths.descend(builtIn("mueller-brown").start(-0.82, 0.62).build(), DEFAULT);

        assertThat(result.complete()).isTrue();
        assertThat(energies(result)).containsExactly(new double[] {-80.767818, -40.664844, -146.699517}, within(1e-6));
        assertThat(result.route()).allMatch(RoutePoint::verified);
        assertThat(result.legs()).allMatch(leg -> leg.descent() == Leg.Descent.GRADIENT_FLOW);
        assertThat(result.legs().get(1).frames().stream().map(Leg.Frame::energy))
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aSideThatFallsWithoutEndIsMissingAndSaidToBe() {
        PathResult result = paths.descend(formula("x - x^3/3 + y^2", 1, 1, 0), DEFAULT);

        assertThat(result.ending()).isEqualTo(PathResult.Ending.INCOMPLETE);
        assertThat(energies(result)).containsExactly(new double[] {-2.0 / 3, 2.0 / 3}, within(1e-9));
        assertThat(result.message()).contains("One side leads to no minimum");
    }

    @Test
    void aPlateauIsNoMinimum() {
        PathResult result = paths.descend(formula("exp(-x^2) + y^2", 1, 0, 0), DEFAULT);

        assertThat(result.complete()).isFalse();
        assertThat(result.route()).extracting(RoutePoint::index).containsExactly(1);
        assertThat(paths.connect(formula("exp(-x^2) + y^2", 0, -1, 0), new double[] {1, 0}, DEFAULT)
                        .message())
                .contains("No minimum was found below the first end");
    }

    @Test
    void aPathThatSymmetryHoldsOnAnotherSaddleGoesOnDown() {
        PathResult result = paths.descend(formula("(x^2 - 1)^2 + (0.5 - x^2)*y^2 + y^4", 1, 0, 0), DEFAULT);

        assertThat(result.complete()).isTrue();
        assertThat(Math.abs(result.route().get(0).position()[1])).isGreaterThan(0.5);
    }

    @Test
    void aStartThatIsNoSaddleOfIndexOneIsNotCalledADescent() {
        PathResult fromSummit = paths.descend(formula("(x^2 - 1)^2 + (y^2 - 1)^2", 1, 0, 0), DEFAULT);
        PathResult fromWell =
                paths.descend(builtIn("mueller-brown").start(0.62, 0.03).build(), DEFAULT);

        assertThat(fromSummit.complete()).isFalse();
        assertThat(fromSummit.message()).contains("index 2");
        assertThat(fromWell.complete()).isFalse();
        assertThat(fromWell.message()).contains("minimum");
    }

    /** Light and heavy atoms, so that a flow without masses takes another path. */
    private Structure mixed(double[] x) {
        return Structure.cluster(List.of("He", "Xe", "He", "Xe", "He", "Xe", "He"), x);
    }

    private static double furthestFrom(PathResult exact, PathResult result, Structure atoms) {
        Aligner aligner = new Aligner(atoms, Aligner.Freedom.RIGID);
        return frames(result).stream()
                .mapToDouble(frame -> frames(exact).stream()
                        .mapToDouble(near -> AtomDistances.largestMove(
                                aligner.inOrder(frame.position(), near.position())
                                        .apply(frame.position()),
                                near.position()))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    @Test
    void aCostlyEnergyFollowsTheMassWeightedFlowInFewCalls() {
        double offWithMasses = 0;
        double offWithout = 0;
        for (int seed = 1; seed <= 4; seed++) {
            Problem nudged =
                    lennardJones(Samples.cluster(Samples.jitter(lj7(seed).positions(), 0.1, seed)));
            double[] saddle = converged(nudged.toBuilder().index(1), DEFAULT).position();
            PathResult exact = paths.descend(lennardJones(mixed(saddle)), DEFAULT);
            PathResult learned = paths.descend(outside(mixed(saddle)), DEFAULT);

            assertThat(learned.massWeighted()).isTrue();
            assertThat(learned.legs()).allMatch(leg -> leg.descent() == Leg.Descent.MODEL_FLOW);
            assertThat(energies(learned)).containsExactly(energies(exact), within(1e-6));
            assertThat(learned.descent().total()).isLessThan(80);
            offWithMasses += furthestFrom(exact, learned, mixed(saddle));
            offWithout +=
                    furthestFrom(exact, paths.descend(lennardJones(Samples.cluster(saddle)), DEFAULT), mixed(saddle));
        }
        assertThat(offWithMasses).isLessThan(offWithout / 3);
    }
}
