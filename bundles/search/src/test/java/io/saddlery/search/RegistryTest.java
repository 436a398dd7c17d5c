package io.saddlery.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.Plugin;
import org.junit.jupiter.api.Test;

class RegistryTest {
    private static Registry.Entry<String> entry(long id, String provider, boolean builtIn, int ranking) {
        return new Registry.Entry<>(new Registry.Label(id, "well", "", provider, builtIn, ranking), provider);
    }

    @Test
    void storedWorkSurvivesAnUpgradeOfSaddleryButNotOfAPlugin() {
        Plugin<String> own = entry(1, "io.saddlery.energies 1.1.0", true, 0);
        Plugin<String> foreign = entry(2, "org.example.well 1.1.0", false, 0);

        assertThat(own.succeeds("io.saddlery.energies 1.0.0")).isTrue();
        assertThat(own.succeeds("io.saddlery.energies.more 1.1.0")).isFalse();
        assertThat(foreign.succeeds("org.example.well 1.1.0")).isTrue();
        assertThat(foreign.succeeds("org.example.well 1.0.0")).isFalse();
    }

    @Test
    void aPluginHidesAnOlderOneOfItsNameUntilItIsRemoved() {
        Registry<String> registry = new Registry<>("energy");
        registry.add(entry(1, "older", false, 0));
        registry.add(entry(2, "newer", false, 0));
        registry.add(entry(3, "ranked low", false, -1));
        Plugin<String> newer = registry.get("well");

        assertThat(registry.all()).containsExactly(newer);
        assertThat(newer.service()).isEqualTo("newer");
        registry.remove(2);
        assertThat(newer.available()).isFalse();
        assertThat(registry.get("well").service()).isEqualTo("older");
    }
}
