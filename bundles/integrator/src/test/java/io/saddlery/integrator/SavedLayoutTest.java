package io.saddlery.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored search goes on, whatever has become of its method's memory. */
class SavedLayoutTest extends WiredTest {
    @ParameterizedTest
    @CsvSource({"auto, 30", "auto, 160", "euler, 4", "heavy-ball, 4", "nesterov, 4", "bb, 4"})
    void memoryOfAnotherLayoutIsReplacedByAFreshModel(String method, int d) {
        Problem problem = (d == 4 ? builtIn("powell") : builtIn("rosenbrock", "d", "" + d)).build();
        SearchSettings settings = SearchSettings.DEFAULT.withMethod(method);
        List<SearchState> states = new ArrayList<>();
        SearchResult whole = search.find(problem, settings, progress -> states.add(progress.snapshot()));
        SearchState state = states.get(states.size() / 2);

        assertThat(search.resume(problem, settings, state, progress -> {})
                        .details()
                        .freshModel())
                .isFalse();
        for (Map<String, double[]> arrays : otherLayouts(state.arrays())) {
            List<SearchState> seen = new ArrayList<>();
            SearchResult resumed = search.resume(
                    problem,
                    settings,
                    new SearchState(state.steps(), state.evaluations(), arrays),
                    progress -> seen.add(progress.snapshot()));

            assertThat(resumed.status()).as(resumed.message()).isEqualTo(Status.CONVERGED);
            assertThat(resumed.details().freshModel()).isTrue();
            assertThat(resumed.position()).containsExactly(whole.position(), within(1e-7));
            assertThat(seen.get(0).steps()).isEqualTo(state.steps());
            assertThat(seen.get(0).arrays().get("position"))
                    .isEqualTo(state.arrays().get("position"));
            assertThat(seen.get(0).evaluations().total())
                    .isGreaterThanOrEqualTo(state.evaluations().total());
        }
    }

    /** Another version, no memory at all, and one number fewer or more in the method's own scalars. */
    private static List<Map<String, double[]>> otherLayouts(Map<String, double[]> saved) {
        String scalars = saved.containsKey("method.beta") ? "method.beta" : "method.scalars";
        List<Map<String, double[]>> others = Stream.<Map<String, double[]>>generate(() -> new TreeMap<>(saved))
                .limit(4)
                .toList();
        others.get(0).put("layout", new double[] {0});
        others.get(1).keySet().removeIf(name -> name.startsWith("method."));
        others.get(2).put(scalars, Arrays.copyOf(saved.get(scalars), saved.get(scalars).length - 1));
        others.get(3).put(scalars, Arrays.copyOf(saved.get(scalars), saved.get(scalars).length + 1));
        return others;
    }
}
