package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.ipi.FakeClient.Habits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What clients are sent for a cell, and what is made of their answers. */
class CellTest extends ServerTest {
    private static final double[] X = {0.1, 0.2, 0.3, 1.4, 0.1, 0.2, 0.3, 1.2, 0.5, 0.2, 0.4, 1.6};
    private static final double[] PRIMITIVE = {0, 9, 9, 9, 0, 9, 9, 9, 0};

    private static Structure inCell(double[] x, double[] cell, boolean... periodic) {
        return new Structure(Collections.nCopies(x.length / 3, "Ar"), x, cell, periodic, new int[0]);
    }

    private static RealMatrix rows(double[] numbers) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(numbers.length / 3, 3);
        for (int i = 0; i < numbers.length; i++) {
            matrix.setEntry(i / 3, i % 3, numbers[i]);
        }
        return matrix;
    }

    private static void assertWhole(RealMatrix matrix) {
        assertThat(Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream))
                .allSatisfy(entry -> assertThat(entry).isCloseTo(Math.rint(entry), within(1e-6)));
    }

    @Test
    void anyCellBecomesTheSameCrystalWithinTheLimitsOfLammps() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] cell = random.doubles(9, -10, 10).toArray();
            double[] x = random.doubles(12, -40, 40).toArray();
            TriangularFrame frame = new TriangularFrame(inCell(x, cell, true, true, true), false);
            double[] h = frame.cell();

            assertThat(new double[] {h[1], h[2], h[5]}).containsOnly(0);
            assertThat(Math.max(Math.abs(h[3]), Math.abs(h[6]))).isLessThanOrEqualTo(h[0] / 2);
            assertThat(Math.abs(h[7])).isLessThanOrEqualTo(h[4] / 2);
            assertThat(h[0] * h[4] * h[8])
                    .isCloseTo(Math.abs(new LUDecomposition(rows(cell)).getDeterminant()), within(1e-9));
            RealMatrix turn = rows(frame.turnBack(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}));
            assertThat(new LUDecomposition(turn).getDeterminant()).isCloseTo(1, within(1e-12));
            RealMatrix inverse = MatrixUtils.inverse(rows(cell));
            assertWhole(rows(frame.turnBack(h)).multiply(inverse));
            double[] sent = frame.toClient(x);
            assertWhole(rows(frame.turnBack(sent)).subtract(rows(x)).multiply(inverse));
            assertThat(Arrays.stream(frame.shareOfBox(sent, 0))).allMatch(share -> share > -1 && share < 2);
        }
    }

    @Test
    void aHexagonalCellThatRoundingTookPastTheLimitKeepsItsVectors() {
        TriangularFrame frame = new TriangularFrame(
                inCell(X, new double[] {10.00000001, 0, 0, 5.00000001, 8.66, 0, 0, 0, 20}, true, true, false), false);

        assertThat(frame.cell()[3]).isEqualTo(frame.cell()[0] / 2);
        assertThat(frame.altersTheFile()).isFalse();
    }

    @Test
    void aVectorThatDoesNotRepeatIsNeverAddedToAnother() {
        double[] cell = {4, 0, 0, 7, 5, 0, 0, 0, 6};

        assertThat(new TriangularFrame(inCell(X, cell, false, true, true), false).cell())
                .containsExactly(cell);
    }

    @Test
    void missingVectorsAreSuppliedAndTheAtomsStay() {
        TriangularFrame slab =
                new TriangularFrame(inCell(X, new double[] {4, 0, 0, 0, 5, 0, 0, 0, 0}, true, true, true), false);
        TriangularFrame molecule = new TriangularFrame(cluster(X), false);

        assertThat(slab.cell()).containsExactly(4, 0, 0, 0, 5, 0, 0, 0, 30);
        assertThat(molecule.cell()).containsExactly(30, 0, 0, 0, 30, 0, 0, 0, 30);
        assertThat(molecule.toClient(X)).containsExactly(X);
        assertThat(molecule.altersTheFile()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "LAMMPS, rigid, , true",
        "LAMMPS, none, , true",
        "PLAIN, rigid, , true",
        "PLAIN, none, , false",
        "ASE, rigid, , false",
        "ASE, rigid, triangular, true",
        "LAMMPS, rigid, as-is, false"
    })
    void eachClientGetsItsFrameAndTheForcesComeBackInTheFiles(
            Habits habits, String symmetry, String cell, boolean turned) throws IOException {
        var request = onSocket(inCell(X, PRIMITIVE, true, true, true)).with("symmetry", symmetry);
        Energy energy =
                open(cell == null ? request : request.with("cell", cell)).energy();
        FakeClient client = new FakeClient(socket, habits, FakeClient::springs);
        double[] expected = new double[X.length];
        double[] gradient = new double[X.length];

        assertThat(energy.evaluate(X, gradient)).isCloseTo(FakeClient.springs(X, expected), within(1e-12));

        assertThat(gradient).containsExactly(expected, within(1e-12));
        assertThat(client.calls.get(client.calls.size() - 1).cell()[1]).isCloseTo(turned ? 0 : 9, within(1e-12));
    }

    @Test
    void theFieldOfAnAseClientActsInTheFilesFrameFromTheFirstCall() throws IOException {
        Energy energy = open(onSocket(inCell(X, PRIMITIVE, true, true, true))).energy();
        FakeClient client = new FakeClient(socket, Habits.ASE, (x, gradient) -> {
            gradient[2] = 1;
            return x[2];
        });

        assertThat(value(energy, X)).isCloseTo(X[2], within(1e-12));
        assertThat(value(energy, X)).isCloseTo(X[2], within(1e-12));
        assertThat(client.calls).hasSize(3);
    }

    @Test
    void atomsOutsideAFixedBoundaryAreNamedAndCentringKeepsThem() throws IOException {
        double[] x = {0, 0, 8.5, 0, 1, 9.5, 1, 0, 10.5, 1, 1, 11.5};
        var slab = onSocket(inCell(x, new double[] {5, 0, 0, 0, 5, 0, 0, 0, 20}, true, true, false));
        FakeClient.Forces walled =
                (at, gradient) -> FakeClient.springs(at[8] < 10 ? at : Arrays.copyOf(at, 6), gradient);

        Energy plain = open(slab).energy();
        new FakeClient(socket, Habits.LAMMPS, walled);
        assertThatThrownBy(() -> value(plain, x))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("atoms 3..4", "along z", "cell=centred");
        closeAll();

        Energy centred = open(slab.with("cell", "centred")).energy();
        new FakeClient(socket, Habits.LAMMPS, walled);
        assertThat(value(centred, x)).isCloseTo(FakeClient.springs(x, new double[12]), within(1e-12));
    }
}
