package io.saddlery.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.cluster.Message.Verb;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class RequestHandlerTest {
    private final List<String> notices = new ArrayList<>();
    private final RequestHandler handler = new RequestHandler(servingEchoes(), 1, notices::add);

    private static Landscapes servingEchoes() {
        SearchPool echo = new SearchPool() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public CompletableFuture<byte[]> submit(byte[] search) {
                return CompletableFuture.completedFuture(search);
            }

            @Override
            public void close() {}
        };
        return (Landscapes) Proxy.newProxyInstance(
                Landscapes.class.getClassLoader(),
                new Class<?>[] {Landscapes.class},
                (proxy, method, arguments) -> echo);
    }

    private Verb ask(Verb verb, String client) {
        return handler.answer(new Message(verb, client, List.of(new byte[1]))).verb();
    }

    @Test
    void aJobIsDroppedOnlyIfItsClientIsAbsentAndSilent() {
        List.of("connected", "relayed", "dead").forEach(client -> ask(Verb.OPEN, client));

        for (int round = 0; round < 5; round++) {
            handler.dropAbandoned(Set.of("connected"));
            assertThat(ask(Verb.SEARCH, "relayed")).isEqualTo(Verb.DONE);
        }

        assertThat(ask(Verb.SEARCH, "connected")).isEqualTo(Verb.DONE);
        assertThat(ask(Verb.SEARCH, "dead")).isEqualTo(Verb.LOST);
        assertThat(notices).containsOnlyOnce("Left a landscape after 0 searches.");
    }
}
