package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gets one energy's forces from a pool of clients, and refuses those that cannot be right. Thread-safe. */
final class RemoteForces {
    private final SharedPools.Share share;
    private final FrameChoice frames;
    private final @Nullable FrozenAtoms frozen;
    private final Consumer<String> announce;

    RemoteForces(SharedPools.Share share, FrameChoice frames, @Nullable FrozenAtoms frozen, Consumer<String> announce) {
        this.share = share;
        this.frames = frames;
        this.frozen = frozen;
        this.announce = announce;
    }

    /** Empty where the client has no finite answer. */
    Optional<Answer> at(double[] x) {
        Optional<Answer> answer = unchecked(x);
        if (frozen != null && answer.isPresent()) {
            frozen.watch(x, answer.get(), this::unchecked);
        }
        return answer;
    }

    private Optional<Answer> unchecked(double[] x) {
        if (!Arrays.stream(x).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        try {
            return share.pool().call(client -> frames.evaluate(client, x)).filter(Answer::isFinite);
        } catch (LostAtoms lost) {
            // The client has lost them for good, so only a new one can go on.
            if (!share.pool().startsClients() || !frames.centreAfter(lost)) {
                throw new InvalidInputException(lost.advice(), lost);
            }
            announce.accept(lost.getMessage() + " Starting it again, with the atoms centred.");
            return unchecked(x);
        }
    }

    int clients() {
        return share.pool().size();
    }

    void close() {
        share.close();
    }
}
