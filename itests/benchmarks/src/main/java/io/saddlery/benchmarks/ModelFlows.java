package io.saddlery.benchmarks;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.standalone.Saddlery;
import io.saddlery.support.OutsideAtoms;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How often the model flow of a costly energy ends where the flow with error control does, on random clusters. */
final class ModelFlows {
    private static final int ATOMS = 13;
    private static final int PAIRS = 20;
    private static final double SAME_ENERGY = 1e-4;
    private static final SearchSettings LOOSE = SearchSettings.DEFAULT.withTolerance(5e-3);

    private final Saddlery saddlery = Saddlery.create();
    private final Random random = new Random(1);
    private final LongStream.Builder exactCalls = LongStream.builder();
    private final LongStream.Builder modelCalls = LongStream.builder();
    private int saddles;
    private int alikeInDescend;
    private int alikeInConnect;

    private ModelFlows() {}

    static void print() {
        ModelFlows flows = new ModelFlows();
        long connected =
                IntStream.range(0, PAIRS).filter(pair -> flows.connectAPair()).count();
        Table.head(
                "LJ13 pairs connected",
                "Their saddles",
                "Same minima: `connect`",
                "`descend`",
                "Median calls: model",
                "exact");
        Table.row(
                connected + " of " + PAIRS,
                Table.count(flows.saddles),
                Table.count(flows.alikeInConnect),
                Table.count(flows.alikeInDescend),
                ForceCodes.median(flows.modelCalls.build().sorted().toArray()),
                ForceCodes.median(flows.exactCalls.build().sorted().toArray()));
    }

    private boolean connectAPair() {
        double[] from = randomMinimum();
        double[] to = randomMinimum();
        while (Math.abs(energy(from) - energy(to)) < SAME_ENERGY) {
            to = randomMinimum();
        }
        PathResult route = saddlery.paths().connect(costly(from), to, LOOSE);
        for (int k = 0; k < route.route().size(); k++) {
            if (route.route().get(k).index() == 1) {
                compare(route.route().subList(k - 1, k + 2));
            }
        }
        return route.complete();
    }

    private void compare(List<RoutePoint> inConnect) {
        double[] saddle = inConnect.get(1).position();
        PathResult exact = saddlery.paths().descend(cheap(saddle), SearchSettings.DEFAULT);
        PathResult model = saddlery.paths().descend(costly(saddle), LOOSE);
        saddles++;
        alikeInConnect += alike(inConnect, exact.route()) ? 1 : 0;
        alikeInDescend += alike(model.route(), exact.route()) ? 1 : 0;
        exactCalls.add(exact.descent().total());
        modelCalls.add(model.descent().total());
    }

    private static boolean alike(List<RoutePoint> a, List<RoutePoint> b) {
        double[] first = a.stream().mapToDouble(RoutePoint::energy).sorted().toArray();
        double[] second = b.stream().mapToDouble(RoutePoint::energy).sorted().toArray();
        return first.length == second.length
                && IntStream.range(0, first.length).allMatch(k -> Math.abs(first[k] - second[k]) < SAME_ENERGY);
    }

    /** Below the first sites of a cubic grid, shaken. */
    private double[] randomMinimum() {
        double[] x = new double[3 * ATOMS];
        Arrays.setAll(x, at -> 1.1 * (at / 3 / (int) Math.pow(3, at % 3) % 3) + 0.15 * random.nextGaussian());
        return saddlery.search().find(cheap(x), SearchSettings.DEFAULT).position();
    }

    private double energy(double[] x) {
        return cheap(x).energy().evaluate(x, new double[x.length]);
    }

    private Problem cheap(double[] x) {
        return saddlery.catalog()
                .problem(EnergyRequest.of("lennard-jones").withStructure(Samples.cluster(x)))
                .start(x)
                .index(0)
                .build();
    }

    private Problem costly(double[] x) {
        return Problem.of(new OutsideAtoms(Samples.cluster(x), cheap(x).energy()))
                .build();
    }
}
