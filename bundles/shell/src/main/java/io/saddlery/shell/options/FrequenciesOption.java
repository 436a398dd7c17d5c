package io.saddlery.shell.options;

import io.saddlery.api.analysis.Vibrations;
import io.saddlery.shell.Invocation;
import io.saddlery.store.StoredProblem;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that asks for harmonic frequencies. */
public final class FrequenciesOption {
    @Option(
            names = "--frequencies",
            order = 34,
            description = "For atoms: the frequencies and the zero-point energy, from the whole Hessian.")
    private boolean wanted;

    public boolean wanted() {
        return wanted;
    }

    /** Refuses atoms that can have none, before any energy is made or any client started. */
    public void check(Invocation invocation, List<StoredProblem> frames) {
        if (wanted) {
            Vibrations vibrations = invocation.service(Vibrations.class);
            frames.forEach(frame -> frame.request().structure().ifPresent(vibrations::check));
        }
    }
}
