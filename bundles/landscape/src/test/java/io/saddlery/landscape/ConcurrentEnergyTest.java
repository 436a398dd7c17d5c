package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.search.Problem;
import io.saddlery.search.PluginCatalog;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** Landscapes of an energy that other programs compute. */
class ConcurrentEnergyTest extends WiredTest {
    private final Set<Thread> callers = ConcurrentHashMap.newKeySet();

    private record Wells(int callsAtOnce, Set<Thread> callers) implements Energy, Concurrent, AutoCloseable {
        @Override
        public int dimension() {
            return 3;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            callers.add(Thread.currentThread());
            double energy = 0;
            for (int i = 0; i < x.length; i++) {
                energy += (i + 1) * Math.pow(x[i] * x[i] - 1, 2);
                gradient[i] = 4 * (i + 1) * x[i] * (x[i] * x[i] - 1);
            }
            return energy;
        }

        @Override
        public void close() {}
    }

    private Landscape explore(int clients) {
        callers.clear();
        return explore(
                Problem.of(new Wells(clients, callers)).start(0, 0, 0).index(3).build());
    }

    @Test
    void theEnergySetsTheNumberOfThreadsAndTheGraphStaysTheSame() {
        Landscape alone = explore(1);
        Landscape shared = explore(3);

        assertThat(callers)
                .filteredOn(thread -> !thread.equals(Thread.currentThread()))
                .hasSize(3);
        assertThat(counts(shared)).containsExactly(8, 12, 6, 1);
        assertIdentical(shared, alone);
    }

    @Test
    void aWorkerRefusesACommandBeforeAnyCall() {
        ((PluginCatalog) catalog).add("elsewhere", new EnergyFactory() {
            @Override
            public List<Parameter> parameters() {
                return List.of(new Parameter("run", Parameter.Type.TEXT, "", ""));
            }

            @Override
            public Energy create(EnergyRequest request) {
                return new Wells(1, callers);
            }
        });
        Problem problem = builder(EnergyRequest.of("elsewhere").with("run", "client"))
                .start(0, 0, 0)
                .index(3)
                .build();

        assertThatThrownBy(() -> begin(problem)
                        .run(
                                job -> {
                                    callers.clear();
                                    return landscapes.serve(job, 1);
                                },
                                progress -> {}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("runs no command");
        assertThat(callers).isEmpty();
    }
}
