package io.saddlery.benchmarks;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.standalone.Saddlery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A start, an energy that costs little beside the search, and the index to look for. */
record CheapAtoms(Structure start, Energy energy, int index) {
    private static final double COPPER_EDGE = 3.615;
    private static final int CARBONS = 16;

    /** A shaken ball of 50 copper atoms. */
    static CheapAtoms cluster(long seed) {
        double[] ball = copperSites(4)
                .sorted(Comparator.comparingDouble(site -> DoubleStream.of(site)
                        .map(x -> Math.pow(x - 2 * COPPER_EDGE, 2))
                        .sum()))
                .limit(50)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        Structure start = Structure.cluster(Collections.nCopies(50, "Cu"), shaken(ball, seed));
        return new CheapAtoms(start, morse(EnergyRequest.of("morse").withStructure(start)), 1);
    }

    /** A shaken zigzag of C16H34. */
    static CheapAtoms chain(long seed) {
        List<String> species = new ArrayList<>();
        DoubleStream.Builder positions = DoubleStream.builder();
        // The two ends of the zigzag are hydrogens.
        for (int i = -1; i <= CARBONS; i++) {
            double side = i % 2 == 0 ? 1 : -1;
            if (i < 0 || i == CARBONS) {
                species.add("H");
                positions
                        .add(1.27 * i + (i < 0 ? 0.37 : -0.37))
                        .add(0.18 * side)
                        .add(0);
            } else {
                species.addAll(List.of("C", "H", "H"));
                positions.add(1.27 * i).add(0.43 * side).add(0);
                positions.add(1.27 * i).add(1.07 * side).add(0.88);
                positions.add(1.27 * i).add(1.07 * side).add(-0.88);
            }
        }
        double[] rest = positions.build().toArray();
        return new CheapAtoms(Structure.cluster(species, shaken(rest, seed)), new Springs(rest), 0);
    }

    /** A periodic cube of copper less one atom, with a neighbour 40% of the way into the hole. */
    static CheapAtoms vacancyHop(int cells) {
        double[] x = copperSites(cells).skip(1).flatMapToDouble(Arrays::stream).toArray();
        // The hole is at the origin, and the second row of sites begins with a nearest neighbour.
        int neighbour = 3 * cells - 3;
        for (int axis = 0; axis < 3; axis++) {
            x[neighbour + axis] *= 0.6;
        }
        double edge = cells * COPPER_EDGE;
        Structure start = new Structure(
                Collections.nCopies(x.length / 3, "Cu"),
                x,
                new double[] {edge, 0, 0, 0, edge, 0, 0, 0, edge},
                new boolean[] {true, true, true},
                new int[0]);
        return new CheapAtoms(
                start, morse(EnergyRequest.of("morse").withStructure(start).with("cutoff", "5.4")), 1);
    }

    private static Stream<double[]> copperSites(int cells) {
        int side = 2 * cells;
        return IntStream.range(0, side * side * side)
                .mapToObj(i -> new int[] {i % side, i / side % side, i / side / side})
                .filter(site -> (site[0] + site[1] + site[2]) % 2 == 0)
                .map(site ->
                        IntStream.of(site).mapToDouble(n -> n * COPPER_EDGE / 2).toArray());
    }

    private static Energy morse(EnergyRequest atoms) {
        return Saddlery.create()
                .catalog()
                .problem(atoms.with("depth", "0.343").with("alpha", "1.359").with("r0", "2.866"))
                .energy()
                .forSearch(1);
    }

    private static double[] shaken(double[] x, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return DoubleStream.of(x).map(at -> at + 0.08 * random.nextGaussian()).toArray();
    }
}
