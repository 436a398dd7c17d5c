package io.saddlery.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.landscape.SearchPool;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FailuresTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();

    @Test
    void aChoreGoesOnAfterItThrowsAndSaysSoOnce() throws InterruptedException {
        CountDownLatch rounds = new CountDownLatch(5);
        try (Repeater repeater = new Repeater("Sweeping", notices::add)) {
            repeater.start(
                    () -> {
                        rounds.countDown();
                        throw new IllegalStateException("no broom");
                    },
                    Duration.ofMillis(1));
            assertThat(rounds.await(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(notices).singleElement().asString().contains("Sweeping", "no broom");
    }

    @Test
    void aWorkerThatNeverAnswersASearchIsGivenUpWithTheCause() {
        AtomicInteger searches = new AtomicInteger();
        HazelcastInstance member =
                Hazelcast.newHazelcastInstance(Configs.worker(ClusterSettings.DEFAULT.withPort(0), 1, request -> {
                    if (request.verb() == Message.Verb.OPEN) {
                        return new Message(Message.Verb.DONE, "1");
                    }
                    searches.incrementAndGet();
                    throw new IllegalStateException("the scratch disk is gone");
                }));
        String address = Configs.show(member.getCluster().getLocalMember().getSocketAddress());
        try (SearchPool pool =
                ClusterPool.connect(ClusterSettings.DEFAULT.withMembers(address), new byte[1], notices::add)) {
            assertThatThrownBy(() -> pool.submit(new byte[1]).get(1, TimeUnit.MINUTES))
                    .hasMessageContainingAll("No worker", "the scratch disk is gone");
        } finally {
            member.getLifecycleService().terminate();
        }
        assertThat(searches).hasValue(5);
        assertThat(notices).anyMatch(notice -> notice.matches("Lost the worker.*the scratch disk is gone.*"));
    }
}
