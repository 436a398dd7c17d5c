package io.saddlery.path.route;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.CallInterceptor;
import io.saddlery.api.search.Evaluations;
import io.saddlery.path.model.Sample;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands before the energy for a whole run: counts its calls, and ends it before one that it may not make. The recent calls
 * of a costly energy are kept. Models learn from them, none is made twice, and a stage that is resumed gets them again.
 */
final class Meter implements CallInterceptor {
    /** Enough for the climb to a saddle and both descents from it. */
    private static final int KEPT_BETWEEN_STAGES = 100;

    private static final Evaluations NONE = new Evaluations(0, 0);

    private final CallInterceptor inner;
    private final boolean costly;
    private final long most;
    private final Runnable beforeCall;
    private final Runnable afterCall;
    private final List<Sample> calls = new ArrayList<>();
    private final Deque<Sample> toReplay = new ArrayDeque<>();
    private long gradients;
    private long products;
    private Evaluations verification = NONE;
    private Evaluations descent = NONE;
    private double[] atStageStart = new double[7];
    private @Nullable Halt halt;

    /** {@code beforeCall} throws a {@link Halt} to end the run. */
    Meter(CallInterceptor inner, boolean costly, long most, Runnable beforeCall, Runnable afterCall) {
        this.inner = inner;
        this.costly = costly;
        this.most = most;
        this.beforeCall = beforeCall;
        this.afterCall = afterCall;
    }

    @Override
    public double evaluate(Energy energy, double[] x, double[] gradient) {
        Sample known = costly ? recall(x) : null;
        if (known != null) {
            System.arraycopy(known.gradient(), 0, gradient, 0, gradient.length);
            return known.energy();
        }
        allow(1);
        double value = inner.evaluate(energy, x, gradient);
        gradients++;
        if (costly) {
            calls.add(new Sample(x.clone(), value, gradient.clone()));
        }
        afterCall.run();
        return value;
    }

    private @Nullable Sample recall(double[] x) {
        for (Sample call : calls) {
            if (Arrays.equals(call.position(), x)) {
                return call;
            }
        }
        // Another release may go another way. The stored calls were made all the same, and still teach.
        while (!toReplay.isEmpty()) {
            Sample stored = toReplay.remove();
            calls.add(stored);
            gradients++;
            if (Arrays.equals(stored.position(), x)) {
                return stored;
            }
        }
        return null;
    }

    @Override
    public void beforeProducts(int count) {
        allow(count);
        inner.beforeProducts(count);
        products += count;
    }

    private void allow(int count) {
        try {
            beforeCall.run();
            if (gradients + products + count > most) {
                throw new Halt(
                        PathResult.Ending.MAX_CALLS,
                        "The " + most + " calls allowed are spent; raise `maxCalls` to go further.");
            }
        } catch (Halt thrown) {
            halt = thrown;
            throw thrown;
        }
    }

    /** A search turns a halt into a result, so it must be thrown again. */
    void rethrow() {
        if (halt != null) {
            throw halt;
        }
    }

    /** In the user's coordinates, oldest first; none unless the energy is costly. */
    List<Sample> recent() {
        return calls;
    }

    boolean isLimited() {
        return most < Long.MAX_VALUE;
    }

    Evaluations total() {
        return new Evaluations(gradients, products);
    }

    Evaluations verification() {
        return verification;
    }

    Evaluations descent() {
        return descent;
    }

    /** Whatever is neither verification nor descent. */
    Evaluations search() {
        return plus(plus(total(), -1, verification), -1, descent);
    }

    void countAsVerification(Evaluations part) {
        // A search counts the call that was refused.
        Evaluations open = search();
        verification = plus(
                verification,
                1,
                new Evaluations(
                        Math.min(part.gradients(), open.gradients()),
                        Math.min(part.hessianProducts(), open.hessianProducts())));
    }

    /** Counts as a descent all that {@code work} spends but verification. */
    <T> T asDescent(Supplier<T> work) {
        Evaluations before = search();
        try {
            return work.get();
        } finally {
            descent = plus(descent, 1, plus(search(), -1, before));
        }
    }

    private static Evaluations plus(Evaluations a, int sign, Evaluations b) {
        return new Evaluations(a.gradients() + sign * b.gradients(), a.hessianProducts() + sign * b.hessianProducts());
    }

    void endStage() {
        calls.subList(0, Math.max(0, calls.size() - KEPT_BETWEEN_STAGES)).clear();
        atStageStart = new double[] {
            (double) gradients,
            (double) products,
            (double) verification.gradients(),
            (double) verification.hessianProducts(),
            (double) descent.gradients(),
            (double) descent.hessianProducts(),
            calls.size()
        };
    }

    void save(StoredArrays out) {
        out.put("counts", atStageStart);
        out.putAll("call", Stream.concat(calls.stream(), toReplay.stream()).toList(), (each, call) -> {
            each.put("position", call.position());
            each.put("gradient", call.gradient());
            each.put("energy", call.energy());
        });
    }

    void restore(StoredArrays in) {
        atStageStart = in.get("counts");
        gradients = (long) atStageStart[0];
        products = (long) atStageStart[1];
        verification = new Evaluations((long) atStageStart[2], (long) atStageStart[3]);
        descent = new Evaluations((long) atStageStart[4], (long) atStageStart[5]);
        List<Sample> stored = in.getAll(
                "call", each -> new Sample(each.get("position"), each.get("energy")[0], each.get("gradient")));
        calls.addAll(stored.subList(0, (int) atStageStart[6]));
        toReplay.addAll(stored.subList(calls.size(), stored.size()));
    }
}
