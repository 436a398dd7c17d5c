package io.saddlery.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import io.saddlery.api.cluster.ClusterSettings;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Nothing here starts Hazelcast or opens a socket. */
class ConfigsTest {
    private static final ClusterSettings LISTED = ClusterSettings.DEFAULT.withMembers("127.0.0.1, [::1]:6000");

    private final Config worker = Configs.worker(LISTED, 2, UnaryOperator.identity());
    private final ClientConfig coordinator = Configs.coordinator(LISTED);

    private record Harmless(int number) implements Serializable {}

    private record Plain(int number) {}

    @Test
    void nothingIsDiscoveredAndNobodyIsTold() {
        JoinConfig join = worker.getNetworkConfig().getJoin();
        assertThat(join.getAutoDetectionConfig().isEnabled()).isFalse();
        assertThat(join.getMulticastConfig().isEnabled()).isFalse();
        assertThat(join.getTcpIpConfig().getMembers()).containsExactly("127.0.0.1:5701", "[0:0:0:0:0:0:0:1]:6000");
        assertThat(worker.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
        assertThat(worker.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");
        assertThat(worker.getNetworkConfig()
                        .getMemberAddressProviderConfig()
                        .getImplementation()
                        .getBindAddress())
                .isEqualTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), 5701));
        assertThat(coordinator.getNetworkConfig().getAutoDetectionConfig().isEnabled())
                .isFalse();
    }

    @Test
    void onlyMessagesAreDeserialised() {
        for (SerializationConfig config :
                List.of(worker.getSerializationConfig(), coordinator.getSerializationConfig())) {
            SerializationService service =
                    new DefaultSerializationServiceBuilder().setConfig(config).build();
            Message back = service.toObject(
                    service.toData(new Message(Message.Verb.SEARCH, "job", List.of(new byte[] {1, 2}))));
            assertThat(back.verb()).isEqualTo(Message.Verb.SEARCH);
            assertThat(back.items()).containsExactly(new byte[] {1, 2});
            assertThatThrownBy(() -> service.toObject(service.toData(new Harmless(1))))
                    .hasStackTraceContaining("is not allowed");
            assertThatThrownBy(() -> service.toObject(service.toData(new Plain(1))))
                    .hasStackTraceContaining("restricted");
        }
    }

    @Test
    void addressesThatCannotWorkAreRefused() {
        assertThatThrownBy(() -> Configs.bindAddress(LISTED.withBind("0.0.0.0")))
                .hasMessageContaining("the one address");
        for (String list : List.of("", "127.0.0.1:", "127.0.0.1:70000", "127.0.0.1,", "a b")) {
            assertThatThrownBy(() -> LISTED.withMembers(list)).hasMessageContaining("HOST:PORT");
        }
    }
}
