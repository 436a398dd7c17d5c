package io.saddlery.benchmarks;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Catalog;
import io.saddlery.standalone.Saddlery;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One value and gradient. */
@State(Scope.Thread)
public class GradientBenchmark {
    /** {@code formula} and {@code by-hand} are Rosenbrock's chain; {@code atoms} is a periodic Lennard-Jones crystal. */
    @Param("formula")
    public String kind = "";

    /** Unknowns, or for atoms the cubic cells along an edge. */
    @Param("100000")
    public int size;

    private Energy energy = new ByHand(0);
    private double[] x = new double[0];
    private double[] gradient = new double[0];

    private record ByHand(int dimension) implements Energy {
        @Override
        public double evaluate(double[] x, double[] gradient) {
            double value = 0;
            gradient[0] = 0;
            for (int i = 0; i + 1 < dimension; i++) {
                double bend = x[i + 1] - x[i] * x[i];
                double offset = 1 - x[i];
                value += 100 * bend * bend + offset * offset;
                gradient[i] -= 400 * x[i] * bend + 2 * offset;
                gradient[i + 1] = 200 * bend;
            }
            return value;
        }
    }

    @Setup
    public void start() {
        Catalog catalog = Saddlery.create().catalog();
        x = kind.equals("atoms")
                ? crystal(size)
                : new SplittableRandom(1).doubles(size).toArray();
        gradient = new double[x.length];
        double edge = 1.55 * size;
        energy = switch (kind) {
            case "atoms" ->
                catalog.problem(EnergyRequest.of("lennard-jones")
                                .with("cutoff", "2.5")
                                .withStructure(new Structure(
                                        Collections.nCopies(x.length / 3, "Ar"),
                                        x,
                                        new double[] {edge, 0, 0, 0, edge, 0, 0, 0, edge},
                                        new boolean[] {true, true, true},
                                        new int[0])))
                        .energy();
            case "formula" ->
                catalog.problem(EnergyRequest.of("formula")
                                .with("d", "" + size)
                                .with("text", "sum(i=1..d-1, 100*(x[i+1]-x[i]^2)^2 + (1-x[i])^2)"))
                        .energy()
                        .forSearch(1);
            default -> new ByHand(size);
        };
    }

    private static double[] crystal(int cells) {
        RandomGenerator random = new SplittableRandom(1);
        int side = 2 * cells;
        return IntStream.range(0, side * side * side)
                .mapToObj(i -> new int[] {i % side, i / side % side, i / side / side})
                .filter(site -> (site[0] + site[1] + site[2]) % 2 == 0)
                .flatMapToInt(Arrays::stream)
                .mapToDouble(site -> 0.775 * site + 0.02 * random.nextGaussian())
                .toArray();
    }

    @Benchmark
    public double evaluate() {
        return energy.evaluate(x, gradient);
    }
}
