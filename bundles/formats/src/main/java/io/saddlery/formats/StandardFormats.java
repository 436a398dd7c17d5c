package io.saddlery.formats;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ShapedStart;
import io.saddlery.api.io.SquareMatrix;
import io.saddlery.api.io.Start;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The {@link DataFiles} service. It tells formats apart by their content, so a file's name rarely matters. */
@Component
public final class StandardFormats implements DataFiles {
    @Override
    public double[] parseVector(String text) {
        return TextTable.readTyped(Text.of(new Source(Source.quote(text)), text))
                .toVector();
    }

    @Override
    public List<Start> readStarts(Path file) {
        return readShapedStarts(file).stream().map(ShapedStart::asVector).toList();
    }

    @Override
    public List<ShapedStart> readShapedStarts(Path file) {
        Path result = file.resolve("result.json");
        FileContent content = FileContent.read(Files.isRegularFile(result) ? result : file);
        if (Npy.matches(content)) {
            DataArray array = Npy.readArray(content);
            return List.of(Shapes.start(array, () -> Shapes.table(content.source(), array)));
        }
        ForeignStructures.refuse(content);
        Text text = numbersIn(content);
        if (!XyzReader.beginsLikeOne(text) && (PoscarReader.matches(text) || PoscarReader.isNamedSo(text.source()))) {
            Structure atoms = PoscarReader.read(text);
            return List.of(start(atoms));
        }
        if (XyzReader.matches(text)) {
            return XyzReader.read(text).stream().map(StandardFormats::start).toList();
        }
        if (ResultReader.matches(text)) {
            return ResultReader.read(text);
        }
        if (MatrixMarket.matches(text)) {
            return List.of(ShapedStart.of(new Start(new MatrixMarket(text).vector(), Optional.empty())));
        }
        Table table = TextTable.read(text);
        return List.of(Shapes.start(table.toArray(), () -> table));
    }

    @Override
    public DataArray readArray(Path file) {
        FileContent content = FileContent.read(file);
        if (Npy.matches(content)) {
            return Shapes.listIfThin(Npy.readArray(content));
        }
        Text text = numbersIn(content);
        return ResultReader.matches(text) || MatrixMarket.matches(text)
                ? DataFiles.super.readArray(file)
                : Shapes.listIfThin(TextTable.read(text).toArray());
    }

    @Override
    public List<double[]> readVectors(Path file, int length) {
        FileContent content = FileContent.read(file);
        if (Npy.matches(content)) {
            return Npy.read(content).toVectors(length);
        }
        Text text = numbersIn(content);
        return XyzReader.matches(text) || ResultReader.matches(text) || MatrixMarket.matches(text)
                ? DataFiles.super.readVectors(file, length)
                : TextTable.read(text).toVectors(length);
    }

    /** The text, unless it is a table of too many numbers. The other formats state their sizes. */
    private static Text numbersIn(FileContent content) {
        if (content.bytes().length > 2 * Limits.NUMBERS) {
            Text head = content.head().text();
            if (!XyzReader.matches(head) && !ResultReader.matches(head) && !MatrixMarket.matches(head)) {
                content.source().allow(NumberCount.atLeast(content.bytes(), head));
            }
        }
        return content.text();
    }

    private static ShapedStart start(Structure atoms) {
        return ShapedStart.of(new Start(atoms.positions(), Optional.of(atoms)));
    }

    @Override
    public SquareMatrix readMatrix(Path file) {
        FileContent content = FileContent.read(file);
        if (Npy.matches(content)) {
            return Npy.read(content).toMatrix();
        }
        Text text = numbersIn(content);
        if (MatrixMarket.matches(text)) {
            return new MatrixMarket(text).matrix();
        }
        if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.mtx(\\.gz)?")) {
            throw text.source().error(1, "a Matrix Market file must begin with its %%MatrixMarket banner");
        }
        return TextTable.read(text).toMatrix();
    }

    @Override
    public String readText(Path file) {
        return FileContent.read(file).text().verbatim();
    }

    @Override
    public void writeNpy(OutputStream out, double[] values, int... shape) throws IOException {
        Npy.write(out, values, shape);
    }

    @Override
    public void writeXyz(OutputStream out, Structure structure, Map<String, String> info) throws IOException {
        XyzWriter.write(out, structure, info);
    }
}
