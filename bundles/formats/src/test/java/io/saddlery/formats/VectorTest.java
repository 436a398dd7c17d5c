package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorTest extends FormatsTestBase {
    private static final double[] EXPECTED = {0.5, -1.25, 0.001};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5 -1.25 0.001",
                "0.5,-1.25,1e-3~",
                "0.5, -1.25, .001,",
                "0.5\t-1.25\t1.0D-3",
                "0.5~-1.25~1.0d-03~~~",
                "0.5\r~-1.25\r~0.001\r~",
                "0.5\r-1.25\r0.001",
                "\ufeff+0.5 \u22121.25\u00a00.1-002",
                "0.5 -1.25 1.*^-3",
                "x,y,z~0.5,-1.25,0.001",
                "Start of run 3, 2024-01-01~~x1~0.5~-1.25~0.001",
                "2D start~0.5~-1.25~0.001",
                "# a comment~0.5 # first~% another~-1.25 ! second~// last~0.001",
                "0,5;-1,25;0,001",
                "0,5;~-1,25;~1,0E-3;",
                "sep=;~a;b;c~0,5;-1,25;0,001;;~;;;;",
                "0,5\t-1,25\t0,001",
                "\"0,5\",\"-1,25\",\"0,001\"",
                "0.5;-1.25;0.001",
                "\"0.5\",\"-1.25\",\"0.001\"",
                "[0.5, -1.25, 0.001]",
                "[ 0.5  -1.25~  0.001]",
                "[[0.5], [-1.25], [0.001]]",
                "x0 = [0.5; -1.25; 0.001];",
                "array([ 0.5, -1.25,~ 0.001], dtype=float32)",
                "c(0.5, -1.25, 0.001)",
                "{0.5, -1.25, 0.001}",
                "[np.float64(0.5), np.float64(-1.25), np.float64(0.001)]",
                "[~0.5,~-1.25,~0.001~]",
                ",x~0,0.5~1,-1.25~2,0.001",
                ",0~0,0.5~1,-1.25~2,0.001",
                "name,value~x1,0.5~x2,-1.25~x3,0.001",
                "x = 0.5~y = -1.25~z = 0.001",
                "0.5,~-1.25,~0.001",
                ",x,y,z~,0.5,-1.25,0.001",
                "[start]~0.5 -1.25 0.001",
                "```text~0.5 -1.25 0.001~```",
                "%%MatrixMarket matrix array real general~3 1~0.5~-1.25~0.001",
                "{\"format\": 1, \"evaluations\": {\"position\": [9]}, \"position\": [0.5, -1.25, 1.0E-3]}"
            })
    void readsAVectorAsItIsReallySaved(String text) throws IOException {
        assertThat(vector(file("start.txt", text))).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-8,true",
        "windows-1252,false"
    })
    void readsEachEncoding(String encoding, boolean marked) throws IOException {
        String text = "L\u00e4nge\r\n0.5\r\n\u20131.25\r\n0.001\r\n";
        Path file = file("start.csv", ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding)));
        assertThat(vector(file)).containsExactly(EXPECTED);
        assertThat(files.readText(file)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,5~1,25              | line 1: 2 rows of 2 numbers are no vector
            0,5 1,25              | line 1: both commas and spaces
            1.234;0,5             | line 1: decimal commas and points are mixed
            "1,234"~"5,678"       | line 1: the comma may mark decimals or thousands
            1~2~oops~3            | line 3: 'oops' is not a number
            O.5~1~2               | line 1: 'O.5' is not a number
            nan~1~2               | line 1: 'nan' is not a finite number
            1~#N/A~2              | line 2: '#N/A' is not a finite number
            1~1e999               | line 2: '1e999' is not a finite number
            1~2f                  | line 2: '2f' is not a number
            1~5 %                 | line 2: '%' is not a number
            1,,2                  | line 1: a value is missing
            x,y,z~1,2,            | line 2: a value is missing
            x~""~1~2              | line 2: a value is missing
            x~about 0.5~1~2       | line 2: this row mixes numbers with text
            [1,,2]                | line 1: a value is missing
            abc,1,2               | line 1: 'abc' is not a number
            abc,1,2~3,4,5         | line 1: this row mixes numbers with text
            0,1,2~0.5,0.6,0.7     | line 1: this row may be a header
            1 2 3~4 5             | line 2: this row has 2 numbers, but the first has 3
            1 2 3 4~5 6 7 8       | line 1: 2 by 4 numbers are no vector
            [1, 2,~3              | line 2: a closing ']' is missing
            [1 2 ... 8 9]         | line 1: '...' stands for numbers that were left out
            ~# nothing~           | holds no numbers
            {"format": 2}         | format '2'
            {"energy": 1}         | no "position"
            {"position": [1,~2    | line 2: the JSON is damaged
            {"position": [null]}  | 'null' is not a finite number
            """)
    void refusesWhatIsWrongOrAmbiguous(String text, String message) throws IOException {
        Path file = file("start.txt", text);
        assertThatThrownBy(() -> files.readStarts(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5,-1.25,1e-3", "[0.5, -1.25, 0.001]", "0.5 \u22121.25 0.001", "0,5;-1,25;0,001"})
    void readsTypedVectors(String text) {
        assertThat(files.parseVector(text)).containsExactly(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x,1,2", "1,x", "1,,2", ",1", "start.txt", "1#2"})
    void typedVectorsHaveNoTitlesOrLabels(String text) {
        assertThatThrownBy(() -> files.parseVector(text)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void readsAtomsAndGridsRowByRow() throws IOException {
        assertThat(vector(file("atoms.txt", "1 2 3~4 5 6"))).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(vector(file("grid.csv", "1,2,3,4~".repeat(4)))).hasSize(16).startsWith(1, 2, 3, 4, 1);
    }

    @Test
    void readsEveryResultOfAFolderWithItsAtoms() throws IOException {
        String structure = "\"structure\": {\"species\": [\"Au\"], \"cell\": [2,0,0,0,2,0,0,0,2],"
                + " \"periodic\": [true, true, false], \"fixed\": [2]}";
        file("result.json", "{" + structure + ", \"position\": [1, 2, 3]}~{\"position\": [4]}~");
        List<Start> starts = files.readStarts(folder);
        Structure atoms = starts.get(0).structure().orElseThrow();
        assertThat(atoms.species()).containsExactly("Au");
        assertThat(atoms.periodic()).containsExactly(true, true, false);
        assertThat(atoms.fixed()).containsExactly(2);
        assertThat(starts.get(1).position()).containsExactly(4);
    }

    @Test
    void readsAStoredResultOfFormatOne() throws Exception {
        Path sample = Path.of(getClass().getResource("/result-format-1.json").toURI());
        Structure pair = files.readStarts(sample).get(0).structure().orElseThrow();
        assertThat(pair.species()).containsExactly("Ar", "Ne");
        assertThat(pair.fixed()).containsExactly(0, 1, 2);
        assertThat(pair.positions()).containsExactly(new double[] {0, 0, 0, Math.pow(2, 1.0 / 6), 0, 0}, within(1e-8));
    }

    @Test
    void readsGzip() throws IOException {
        Path file = folder.resolve("start.txt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("0.5 -1.25 0.001".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(vector(file)).containsExactly(EXPECTED);
    }

    @Test
    void refusesWhatIsPastALimitOrNoText() throws IOException {
        Path large = folder.resolve("large.txt");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1L);
        }
        assertThatThrownBy(() -> vector(large)).hasMessageContaining("limit of 256 MiB");
        assertThatThrownBy(() -> vector(file("deep.txt", "[".repeat(100_000) + "1")))
                .hasMessageContaining("limit of 32");
        assertThatThrownBy(() -> vector(file("a.xlsx", new byte[] {'P', 'K', 3, 4})))
                .hasMessageContaining("zip archive");
        assertThatThrownBy(() -> vector(file("a.bin", new byte[] {1, 2, 3, 0, 5, 6, 7, 8})))
                .hasMessageContaining("neither text");
        assertThatThrownBy(() -> vector(folder.resolve("absent"))).hasMessageContaining("no such file");
    }

    @Test
    void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
        java.io.ByteArrayOutputStream npy = new java.io.ByteArrayOutputStream();
        files.writeNpy(npy, new double[] {1, 2, 3, 4}, 2, 2);
        List<byte[]> samples = new ArrayList<>(List.of(npy.toByteArray()));
        Stream.of(
                        "title\nx;y\n1,5;2\n3;4",
                        "x = [[1, 2],\n [3, 4e1]]",
                        "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 1\n2 1 3\n",
                        "%%MatrixMarket matrix array real skew-symmetric\n2 2\n1\n",
                        "1\nLattice=\"1 0 0 0 1 0 0 0 1\" Properties=species:S:1:pos:R:3:move_mask:L:1 pbc=\"T T F\"\nH 0 0 0 T\n",
                        "{\"format\":1,\"position\":[1,2,3],\"structure\":{\"species\":[\"H\"],\"periodic\":[0,0,0]}}")
                .forEach(text -> samples.add(text.getBytes(StandardCharsets.UTF_8)));
        SplittableRandom random = new SplittableRandom(5);
        String alphabet = "0129.,;:-eE[]{}()\"'=# \t\n\\%|";
        int refused = 0;
        for (int trial = 0; trial < 4000; trial++) {
            byte[] bytes = samples.get(trial % samples.size());
            bytes = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
            }
            Path file = file("damaged", bytes);
            try {
                double[] values = random.nextBoolean()
                        ? files.readMatrix(file).values()
                        : files.readStarts(file).get(0).position();
                assertThat(Arrays.stream(values)).allMatch(Double::isFinite);
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(1000, 3900);
    }
}
