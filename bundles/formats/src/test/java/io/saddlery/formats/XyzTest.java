package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XyzTest extends FormatsTestBase {
    private static final Structure SLAB = new Structure(
            List.of("Al", "Au"),
            new double[] {0, 1e-9, 1.0 / 3, -2.5, 4, 1e7},
            new double[] {5, 0, 0, 1, 6, 0, 0, 2, 13.75},
            new boolean[] {true, true, false},
            new int[] {0, 1, 2});

    private Structure only(Path file) {
        List<Start> starts = files.readStarts(file);
        assertThat(starts).hasSize(1);
        return starts.get(0).structure().orElseThrow();
    }

    private Path write(String name, Structure structure) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            files.writeXyz(
                    out, structure, Map.of("energy", "-1.5E-3", "empty", "", "note", "say \"pbc=F\" \\ it's\nfine"));
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2~~Ar 0 0 0~Ne 1.5 0 -1", "  2\r~Bob's \"pair, E = 3\r~ AR\t0\t0\t0 extra\r~ne 1.5D0 0 -1\r~\r~\r~",
                "~2 atoms~# 5~18 0 0 0~10 1,5 0 -1~", "2~Properties=id:I:1:pos:R:3:Z:I:1 flag~1 0 0 0 18~2 1.5 0 -1 10",
                "2~note=\"Lattice=1 pbc=T\" pbc=\"F F F\"~Ar 0 0 0~Ne 1.5 0 -1"
            })
    void readsAClusterAsItIsReallySaved(String text) throws IOException {
        assertThat(only(file("pair.xyz", text)))
                .usingRecursiveComparison()
                .ignoringFields("details")
                .isEqualTo(Structure.cluster(List.of("Ar", "Ne"), new double[] {0, 0, 0, 1.5, 0, -1}));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lattice=\"1 2 3 4 5 6 7 8 9\"~H 0 0 0", "lattice = \"1, 2, 3 4, 5, 6 7, 8, 9\" pbc=T~H 0 0 0",
                "Lattice=[[1, 2, 3], [4, 5, 6], [7, 8, 9]] pbc=[T, True, true]~H 0 0 0",
                        "Lattice={1 2 3 4 5 6 7 8 9}~H 0 0 0",
                "~H 0 0 0~VEC1 1 2 3~VEC2 4 5 6~VEC3 7 8 9"
            })
    void readsEachSpellingOfACellWhateverTheFilesName(String text) throws IOException {
        Structure structure = only(file("cell.txt", "1~" + text));
        assertThat(structure.cell()).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(structure.periodic()).containsExactly(true, true, true);
    }

    @Test
    void eachFrameHasItsOwnSizeAndColumns() throws IOException {
        List<Start> starts = files.readStarts(file(
                "two.xyz", "1~~H 1 2 3~~2~Properties=species:S:1:move_mask:L:3:pos:R:3~H T F T 4 5 6~O F T T 7 8 9"));
        assertThat(starts)
                .extracting(Start::position)
                .containsExactly(new double[] {1, 2, 3}, new double[] {4, 5, 6, 7, 8, 9});
        assertThat(starts.get(1).structure().orElseThrow().fixed()).containsExactly(1, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3~~H 0 0 0~H 1 0 0             | line 1: 3 atoms are promised, but after the comment line 2 follow
            1~~H 0 0 0~H 1 0 0             | line 4: expected the number of atoms
            1~~1 0 0 0~1 1 0 0             | line 4: expected the number of atoms
            2~~H 0 0 0~1~~H 0 0 0          | line 4: atom 2 of the frame that begins at line 1 needs 4 values
            1~~H 0 nan 0                   | line 3: 'nan' is not a finite number
            1~Lattice="1 2 3"~H 0 0 0      | line 2: Lattice needs 9 numbers
            1~pbc="T T T"~H 0 0 0          | line 2: pbc makes the frame periodic, but it has no Lattice
            1~Properties=species:S:1~H     | line 2: Properties has no pos:R:3
            2000000000~~H 0 0 0            | limit of 20,000,000 numbers
            """)
    void refusesAFaultyFile(String text, String message) throws IOException {
        Path file = file("bad.xyz", text);
        assertThatThrownBy(() -> files.readStarts(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatIsWrittenReadsBackBitForBit() throws IOException {
        for (Structure structure : List.of(
                SLAB, SLAB.withFixed(new int[] {1, 5}), Structure.cluster(List.of("A", "CT"), SLAB.positions()))) {
            assertThat(only(write("out.xyz", structure)))
                    .usingRecursiveComparison()
                    .ignoringFields("details.keys")
                    .isEqualTo(structure);
        }
    }

    @Test
    void aseReadsWhatIsWrittenAndTheOtherWayRound() throws Exception {
        write("slab.xyz", SLAB);
        write("partly.xyz", SLAB.withFixed(new int[] {1, 5}));
        write("labels.xyz", Structure.cluster(List.of("A", "Ar"), SLAB.positions()));
        String seen = python("ase", """
                import ase.io
                a = ase.io.read('slab.xyz')
                print(a.get_chemical_symbols(), a.pbc.tolist(), a.cell[1].tolist(), a.positions[0].tolist())
                print(a.constraints[0].index.tolist(), a.get_potential_energy(), a.info['note'])
                ase.io.write('back.xyz', a, columns=['symbols', 'positions', 'move_mask'])
                b = ase.io.read('partly.xyz')
                b.set_positions(b.positions + 1)
                print((b.positions == a.positions).ravel().nonzero()[0].tolist())
                print(ase.io.read('labels.xyz').get_chemical_symbols())
                """);
        assertThat(seen.lines())
                .containsExactly(
                        "['Al', 'Au'] [True, True, False] [1.0, 6.0, 0.0] [0.0, 1e-09, 0.3333333333333333]",
                        "[0] -0.0015 say \"pbc=F\" \\ it's fine",
                        "[1, 5]",
                        "['X', 'Ar']");
        Structure back = only(folder.resolve("back.xyz"));
        assertThat(back)
                .usingRecursiveComparison()
                .ignoringFields("positions", "details.keys")
                .isEqualTo(SLAB);
        assertThat(back.positions()).containsExactly(SLAB.positions(), within(1e-8));
    }
}
