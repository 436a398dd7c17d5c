package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sets the cell or fixes atoms is honoured or refused by name, and other text is skipped. */
class XyzSettingsTest extends FormatsTestBase {
    private static final String PAIR = "~Ar 0 0 0~Ar 1.1 0 0~";

    /** In the text, @ stands for the usual columns and $ for a cell. */
    private Path frame(String text) throws IOException {
        return file(
                "atoms.xyz",
                "2~" + text.replace("@", "Properties=species:S:1:pos:R:3").replace("$", "6 0 0 1 6 0 2 1 6"));
    }

    private Structure read(String text) throws IOException {
        return files.readStarts(frame(text)).get(0).structure().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Lattice"="$" "pbc"="T T T"                  | true
            'lattice'='$' 'PBC'='T T F'                  | false
            Lattice="$" @ lattice=fcc pbc="T T T"        | true
            Lattice="$" lattice=4.05 properties=many     | true
            pbc="T T F" PBC=T LATTICE="$"                | false
            Lattice="$" pbc=T T F energy=1               | false
            cell="$" periodic=(True, True, False)        | false
            """)
    void readsTheCellInAnyCaseOrQuoting(String comment, boolean third) throws IOException {
        Structure structure = read(comment + PAIR);
        assertThat(structure.cell()).containsExactly(6, 0, 0, 1, 6, 0, 2, 1, 6);
        assertThat(structure.periodic()).containsExactly(true, true, third);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Lattice=\"6 0 0 1 6 0 0 0 0\"" + PAIR,
                PAIR + "vec1 6 0 0~vec2 1 6 0~vec3 0 0 0",
                PAIR + "Tv 6 0 0~Tv 1 6 0",
                "%PBC" + PAIR + "~Vector1 6 0 0~Vector2 1 6 0"
            })
    void aSlabRepeatsAlongTheVectorsThatItHas(String text) throws IOException {
        Structure slab = read(text);
        assertThat(slab.cell()).containsExactly(6, 0, 0, 1, 6, 0, 0, 0, 0);
        assertThat(slab.periodic()).containsExactly(true, true, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "optimised, lattice = fcc" + PAIR,
                "Lattice=L12 properties = none fixed=F" + PAIR,
                "cut from a cell of 108 atoms" + PAIR,
                "lattice=4.05 pbc=\"F F F\"" + PAIR,
                "Lattice=\"0 0 0 0 0 0 0 0 0\"" + PAIR,
                "gdb 1~Ar 0 0 0 0.1~Ar 1.1 0 0 -0.1~1341.3 1562.6~Ar Ar",
                PAIR + "1341.3 1341.3 1562.6 3038.3~C C~InChI=1S/CH4/h1H4",
                "~Ar 0 0 0 0 0 0~Ar 1.1 0 0 0 0 0",
                "~Ar 0 0 0 T T T # not fixed~Ar 1.1 0 0",
                "@:prefix:S:1:fix_force:R:1~Ar 0 0 0 a 0~Ar 1.1 0 0 b 1"
            })
    void otherTextLeavesAFreeCluster(String text) throws IOException {
        assertThat(read(text))
                .usingRecursiveComparison()
                .ignoringFields("details")
                .isEqualTo(Structure.cluster(List.of("Ar", "Ar"), new double[] {0, 0, 0, 1.1, 0, 0}));
    }

    @Test
    void framesGoOnAfterTrailingLines() throws IOException {
        assertThat(files.readStarts(frame(PAIR + "1601.7 3803.6 3907.7~O O~2~" + PAIR + "end")))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @:selective_dynamics:L:3 | F F F | T T T | [0, 1, 2]
            @:Selective_Dynamics:L:3 | T F T | T T F | [1, 5]
            @:fixed:L:1              | F     | T     | [3, 4, 5]
            @:fix:I:3                | 1 0 0 | 0 0 1 | [0, 5]
            @:frozen:I:1             | 1     | 0     | [0, 1, 2]
            @:move_mask:L:1:fix:L:1  | F F   | T T   | [0, 1, 2, 3, 4, 5]
            plain                    | F F F | T T F | [0, 1, 2, 5]
            @                        | T T T | F F T | [3, 4]
            plain                    | fixed | free  | [0, 1, 2]
            """)
    void holdsWhatIsMarked(String comment, String first, String second, String fixed) throws IOException {
        assertThat(Arrays.toString(read(comment + "~Ar 0 0 0 " + first + "~Ar 1.3 0 0 " + second)
                        .fixed()))
                .isEqualTo(fixed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell="10 10 10"~H 0 0 0~H 1 0 0                   | line 2: cell needs 9 numbers
            box = 12.5~H 0 0 0~H 1 0 0                        | line 2: box needs 9 numbers
            Lattice: $~H 0 0 0~H 1 0 0                        | line 2: 'Lattice' seems to set a cell
            CELL(abcABC): 9 9 9 90 90 90~H 0 0 0~H 1 0 0      | line 2: 'CELL' seems to set a cell
            Lattice="$" pbc: T T F~H 0 0 0~H 1 0 0            | line 2: write pbc with =
            Lattice="0 0 0 0 0 0 0 0 0" pbc=T~H 0 0 0~H 1 0 0 | line 2: pbc makes the frame periodic
            fixed="0 1"~H 0 0 0~H 1 0 0                       | line 2: the key 'fixed' may fix atoms
            @:constraint:I:1~H 0 0 0 1~H 1 0 0 0              | line 2: the column 'constraint' may fix atoms
            @:fix_z:L:1~H 0 0 0 T~H 1 0 0 F                   | line 2: the column 'fix_z' may fix atoms
            @:freeze:I:1~H 0 0 0 -1~H 1 0 0 0                 | line 3: '-1' in freeze is neither T nor F
            ~H 0 0 0 F~H 1 0 0 T                              | line 3: 'F' after the position may fix the atom
            ~H 0 0 0 1 1 1~H 1 0 0 0 0 0                      | line 4: the 0 and 1 after the position may fix
            ~H -1 0.0 0.0 0.0~H 0 1.0 0.0 0.0                 | line 3: the -1 before the position
            ~H 0 0 0~Tv 5 0 0                                 | line 4: Tv is a lattice vector
            ~H 0 0 0~H 1 0 0~VEC1 5 0                         | line 5: a cell has the vectors VEC1 to VEC3
            ~H 0 0 0~H 1 0 0~cell 5 5 5                       | line 5:
            ~H 0 0 0~H 1 0 0~5 0 0~0 5 0~0 0 5                | line 6: '0 5 0' may set a cell
            ~H 0 0 0~H 1 0 0~fix atoms: 1                     | line 5: 'fix atoms: 1' may fix atoms
            ~H 0 0 0~H 1 0 0~H 2 0                            | line 5: expected the number of atoms
            ~H 0 0 0~H 1 0 0~two~~H 0 0 0~H 1 0 0             | line 7: expected the number of atoms
            """)
    void refusesByNameWhatIsNotClear(String text, String message) throws IOException {
        Path file = frame(text);
        assertThatThrownBy(() -> files.readStarts(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
