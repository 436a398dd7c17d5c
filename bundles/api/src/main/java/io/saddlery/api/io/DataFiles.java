package io.saddlery.api.io;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The file service. What cannot be read gets an {@link InvalidInputException} that names the file and the line. */
@ProviderType
public interface DataFiles {
    /** Reads numbers as typed on a command line, such as {@code 0.1,0.2}. */
    double[] parseVector(String text);

    /** Reads a vector, an earlier result, a POSCAR, or each frame of an XYZ file. */
    List<Start> readStarts(Path file);

    /** The same with shapes and grids. It also takes the arrays that make sense only as fields. */
    default List<ShapedStart> readShapedStarts(Path file) {
        return readStarts(file).stream().map(ShapedStart::of).toList();
    }

    /** Reads vectors of a known length: the rows or the columns of a table, or the frames of an XYZ file. */
    default List<double[]> readVectors(Path file, int length) {
        return readStarts(file).stream().map(Start::position).toList();
    }

    /** Reads a list, a table or a NumPy array with its shape. */
    default DataArray readArray(Path file) {
        double[] values = readStarts(file).get(0).position();
        return new DataArray(List.of(values.length), values);
    }

    /** Reads a square matrix, dense or sparse. */
    SquareMatrix readMatrix(Path file);

    /** Reads a text file in UTF-8, UTF-16, UTF-32 or a legacy code page, without its byte-order mark. */
    String readText(Path file);

    /** Writes a NumPy {@code .npy} array of this shape, in C order. */
    void writeNpy(OutputStream out, double[] values, int... shape) throws IOException;

    /** Writes one frame of extended XYZ. Its comment line has the structure's keys, and {@code info} over them. */
    void writeXyz(OutputStream out, Structure structure, Map<String, String> info) throws IOException;
}
