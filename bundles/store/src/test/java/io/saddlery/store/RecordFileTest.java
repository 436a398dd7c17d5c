package io.saddlery.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFileTest {
    private static final FileKind KIND = new FileKind("sample", 3);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, Encoder.PIECE - 1, Encoder.PIECE, 3 * Encoder.PIECE + 5})
    void dataOfAnyLengthComeBackBitForBitFromAFileAndFromMemory(int length) throws IOException {
        double[] reals =
                new Random(length).longs(length).mapToDouble(bits -> bits / 3.0).toArray();
        int[] integers = new Random(length).ints(length).toArray();
        String text = "\u00e9\u2212x".repeat(4 * length);
        Consumer<Encoder> data =
                out -> out.flag(true).reals(reals).text(text).integers(integers).real(-0.0);
        Consumer<Decoder> check = in -> {
            assertThat(in.flag()).isTrue();
            assertThat(in.reals()).isEqualTo(reals);
            assertThat(in.text()).isEqualTo(text);
            assertThat(in.integers()).isEqualTo(integers);
            assertThat(1 / in.real()).isNegative();
            assertThatThrownBy(in::flag).hasMessageContaining("ends too early");
        };
        Encoder memory = new Encoder();
        data.accept(memory);
        RecordFile.write(folder, KIND, data);

        check.accept(new Decoder(memory.toBytes()));
        int format = RecordFile.read(folder, KIND, (in, found) -> {
            check.accept(in);
            return found;
        });
        assertThat(format).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 2, Integer.MAX_VALUE})
    void noLengthIsBelievedBeyondTheBytesThatAreThere(int length) {
        Decoder in = new Decoder(new Encoder().integer(length).real(1).toBytes());

        assertThatThrownBy(in::reals).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aLaterFormatIsRefusedByName() throws IOException {
        RecordFile.write(folder, KIND, out -> {});

        assertThatThrownBy(() -> RecordFile.read(folder, new FileKind("sample", 2), (in, format) -> format))
                .hasMessageContaining("sample is in format 3");
    }
}
