package io.saddlery.shell.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBlockTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-146.69951721, -146.7",
        "0.00025, 0.00025",
        "3.0e-9, 3e-9",
        "-1.23456e-7, -1.235e-7",
        "9.99996e-9, 1e-8",
        "1e10, 1e10",
        "120000, 120000"
    })
    void numbersAreShort(double value, String expected) {
        assertThat(TextBlock.number(value, 4)).isEqualTo(expected);
    }
}
