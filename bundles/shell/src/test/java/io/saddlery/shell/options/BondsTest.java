package io.saddlery.shell.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Structure;
import io.saddlery.shell.options.Bonds.Bond;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BondsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3-7,7-9|+3-7 -7-9",
                "1-5,4-6|+1-5 +4-6",
                "1-2,3-4,5-6,2-3,4-5,6-1|+1-2 +3-4 +5-6 -2-3 -4-5 -6-1",
                "1-2,+2-3|-1-2 +2-3",
                "+1-2, +1-3, 2-3|+1-2 +1-3 -2-3",
                "1-2,-3-4|+1-2 -3-4"
            })
    void bondsThatShareAnAtomAreOppositeUnlessTheUserSaysOtherwise(String typed, String signed) {
        assertThat(Bonds.signed(Bonds.parse(typed)))
                .extracting(bond -> (bond.sign() > 0 ? "+" : "-") + bond.name())
                .containsExactlyInAnyOrder(signed.split(" "));
    }

    @Test
    void aBondReachesTheNearestImageEvenInAHexagonalCell() {
        // Rounding the coordinates along the lattice vectors would leave the second atom where it is.
        Structure atoms = new Structure(
                List.of("C", "C"),
                new double[] {0, 0, 0, 6.85, 3.897, 0},
                new double[] {10, 0, 0, 5, 8.66, 0, 0, 0, 0},
                new boolean[] {true, true, true},
                new int[] {0});
        double length = Math.hypot(3.15, 3.897);

        assertThat(BondStretch.of(List.of(new Bond(0, 1, 1)), atoms))
                .containsExactly(
                        new double[] {0, -3.897 / length, 0, -3.15 / length, 3.897 / length, 0}, within(1e-12));
    }
}
