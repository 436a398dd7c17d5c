package io.saddlery.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlignerTest {
    private static Structure cluster(double[] x) {
        return Structure.cluster(Collections.nCopies(x.length / 3, "Ar"), x);
    }

    private static int[] shuffled(int atoms, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, atoms).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static double[] turned(double[] x, Random random) {
        double[][] from = Pairing.frame(Vectors.gaussian(3, random), Vectors.gaussian(3, random));
        double[][] to = Pairing.frame(Vectors.gaussian(3, random), Vectors.gaussian(3, random));
        return Pairing.relativeTo(Vectors.gaussian(3, random), Pairing.turned(x, from, to));
    }

    private static void forEachOrder(int[] order, int from, Consumer<int[]> visitor) {
        if (from == order.length) {
            visitor.accept(order);
        }
        for (int i = from; i < order.length; i++) {
            int[] next = order.clone();
            next[from] = order[i];
            next[i] = order[from];
            forEachOrder(next, from + 1, visitor);
        }
    }

    @Test
    void anAssignmentCostsNoMoreThanAnyOtherOrder() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] costs = Vectors.gaussian(36, random);
            ToDoubleFunction<int[]> total = order -> IntStream.range(0, 6)
                    .mapToDouble(i -> costs[6 * i + order[i]])
                    .sum();
            double best = total.applyAsDouble(Assignment.ofLike(new int[6], atom -> true, (i, j) -> costs[6 * i + j]));

            forEachOrder(
                    IntStream.range(0, 6).toArray(),
                    0,
                    order -> assertThat(total.applyAsDouble(order)).isGreaterThan(best - 1e-12));
        }
    }

    @Test
    void aTurnedAndShuffledCopyIsLaidOverItsOriginalAndAMirrorImageOnlyIfAllowed() {
        Random random = new Random(2);
        double[] x = Vectors.gaussian(3 * 60, random);
        Aligner aligner = new Aligner(cluster(x), Aligner.Freedom.RIGID);
        double[] copy = turned(Superposition.reordering(shuffled(60, random)).apply(x), random);
        double[] mirrored = Vectors.scaled(-1, copy);

        assertThat(aligner.closest(copy, x, false).get(0).apply(copy)).containsExactly(x, within(1e-9));
        assertThat(aligner.closest(mirrored, x, true).get(0).apply(mirrored)).containsExactly(x, within(1e-9));
        assertThat(Vectors.distance(aligner.closest(mirrored, x, false).get(0).apply(mirrored), x))
                .isGreaterThan(1);
    }

    @Test
    void theClosestPairingOfTwoRelatedClustersIsTheBestOfAllOrders() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            double[] x = Vectors.gaussian(18, random);
            double[] other = turned(
                    Superposition.reordering(shuffled(6, random))
                            .apply(Vectors.plus(x, 0.3, Vectors.gaussian(18, random))),
                    random);
            Aligner aligner = new Aligner(cluster(x), Aligner.Freedom.RIGID);
            double best =
                    Vectors.distance(aligner.closest(other, x, false).get(0).apply(other), x);

            forEachOrder(
                    IntStream.range(0, 6).toArray(),
                    0,
                    order -> assertThat(Vectors.distance(
                                    aligner.inOrder(other, x, order).apply(other), x))
                            .isGreaterThan(best - 5e-3));
        }
    }

    @Test
    void atomsInACellAreBroughtBackFromOtherImagesAndFromACommonShift() {
        Random random = new Random(4);
        double[] x = random.doubles(3 * 20, 0, 5).toArray();
        double[] cell = {5, 0, 0, 0, 5, 0, 0, 0, 5};
        Structure crystal = new Structure(cluster(x).species(), x, cell, new boolean[] {true, true, true}, new int[0]);
        double[] moved = new double[x.length];
        Arrays.setAll(moved, at -> x[at] + 2.4 + 5 * random.nextInt(-2, 3));

        assertThat(new Aligner(crystal, Aligner.Freedom.SHIFT).inOrder(moved, x).apply(moved))
                .containsExactly(x, within(1e-9));
        assertThat(new Aligner(crystal, Aligner.Freedom.NONE).inOrder(moved, x).apply(moved))
                .containsExactly(Arrays.stream(x).map(c -> c + 2.4).toArray(), within(1e-9));
    }

    @Test
    void theGradientOfAGeodesicsLengthIsItsDerivative() {
        Random random = new Random(5);
        double[] from = Vectors.gaussian(12, random);
        double[] to = Vectors.gaussian(12, random);
        Geodesic length = new Geodesic(cluster(from), from, to, 3, true);
        double[] images = Vectors.gaussian(36, random);
        double[] direction = Vectors.gaussian(36, random);
        double[] gradient = new double[36];
        double difference = length.evaluate(Vectors.plus(images, 1e-6, direction), gradient)
                - length.evaluate(Vectors.plus(images, -1e-6, direction), gradient);
        length.evaluate(images, gradient);

        assertThat(Vectors.dot(gradient, direction)).isCloseTo(difference / 2e-6, withinPercentage(1e-4));
    }
}
