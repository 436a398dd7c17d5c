package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.formats.Text.Line;
import io.saddlery.formats.XyzHeader.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads every frame of XYZ and extended XYZ. */
final class XyzReader {
    private final Source source;
    private final Iterator<Line> lines;
    private long coordinates;

    private XyzReader(Text text) {
        source = text.source();
        lines = text.lines().iterator();
    }

    /** Whether the name says XYZ, or a count and a comment are followed by a label and three numbers. */
    static boolean matches(Text text) {
        if (text.source().name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ext)?xyz(\\.gz)?")) {
            return true;
        }
        List<Line> head = text.lines().dropWhile(XyzReader::isFiller).limit(3).toList();
        if (head.size() < 3 || Numbers.count(head.get(0).text()) < 1) {
            return false;
        }
        List<String> atom = Text.words(head.get(2).text());
        return atom.size() >= 4 && atom.subList(1, 4).stream().allMatch(Numbers::isNumber);
    }

    private static boolean isFiller(Line line) {
        return line.text().isEmpty() || line.text().startsWith("#");
    }

    static List<Structure> read(Text text) {
        return new XyzReader(text).frames();
    }

    private List<Structure> frames() {
        List<Structure> frames = new ArrayList<>();
        for (Line line = nextContent(); line != null; line = nextContent()) {
            List<String> words = Text.words(line.text());
            int last = frames.size() - 1;
            if (last >= 0 && words.size() == 4 && words.get(0).matches("VEC[123]")) {
                frames.set(last, withLatticeVector(frames.get(last), words, line));
            } else if (frames.size() == Limits.FRAMES) {
                throw source.error(
                        String.format(Locale.ROOT, "it has more than the limit of %,d frames", Limits.FRAMES));
            } else {
                frames.add(frame(line, atomCount(line, words, last >= 0)));
            }
        }
        if (frames.isEmpty()) {
            throw source.error("it holds no atoms");
        }
        return frames;
    }

    private int atomCount(Line line, List<String> words, boolean afterFrame) {
        long atoms = Numbers.count(words.get(0));
        if (atoms < 1 || (words.size() > 1 && Numbers.isNumber(words.get(1)))) {
            throw source.error(
                    line.number(),
                    "expected the number of atoms, not " + Source.quote(line.text())
                            + (afterFrame ? "; the count of the frame before may be too small" : ""));
        }
        coordinates = source.allow(coordinates + 3 * atoms);
        return (int) atoms;
    }

    private Structure frame(Line count, int atoms) {
        if (!lines.hasNext()) {
            throw cutShort(count, atoms, 0);
        }
        Line comment = lines.next();
        XyzHeader header = new XyzHeader(source, comment);
        Column position = header.positions();
        Optional<Column> label = header.species();
        Optional<Column> mask = header.moveMask();
        List<String> species = new ArrayList<>();
        DoubleStream.Builder positions = DoubleStream.builder();
        IntStream.Builder fixed = IntStream.builder();
        for (int atom = 0; atom < atoms; atom++) {
            Line line = nextContent();
            if (line == null) {
                throw cutShort(count, atoms, atom);
            }
            List<String> words = values(line, header.width(), atom, count);
            species.add(label.map(column -> Elements.normalise(words.get(column.first())))
                    .orElse(Elements.UNKNOWN));
            for (int axis = 0; axis < 3; axis++) {
                positions.add(Numbers.parseEitherMark(words.get(position.first() + axis), source, line.number()));
                if (mask.isPresent()
                        && !XyzHeader.flag(
                                words.get(mask.get().first() + axis % mask.get().width()), source, line.number())) {
                    fixed.add(3 * atom + axis);
                }
            }
        }
        return new Structure(
                species,
                positions.build().toArray(),
                header.cell(),
                header.periodic(),
                fixed.build().toArray());
    }

    private List<String> values(Line line, int width, int atom, Line count) {
        List<String> words = Text.words(line.text());
        if (words.size() < width) {
            throw source.error(
                    line.number(),
                    "atom " + (atom + 1) + " of the frame that begins at line " + count.number() + " needs " + width
                            + " values, not " + Source.quote(line.text()));
        }
        return words;
    }

    /** Some programs give the cell as lines VEC1 to VEC3 after the atoms. */
    private Structure withLatticeVector(Structure frame, List<String> words, Line line) {
        int axis = words.get(0).charAt(3) - '1';
        double[] cell = Arrays.copyOf(frame.cell(), 9);
        boolean[] periodic = frame.periodic().clone();
        for (int i = 0; i < 3; i++) {
            cell[3 * axis + i] = Numbers.parseEitherMark(words.get(i + 1), source, line.number());
        }
        periodic[axis] = true;
        return new Structure(frame.species(), frame.positions(), cell, periodic, frame.fixed());
    }

    private InvalidInputException cutShort(Line count, int atoms, int found) {
        return source.error(
                count.number(), atoms + " atoms are promised, but after the comment line " + found + " follow");
    }

    private @Nullable Line nextContent() {
        while (lines.hasNext()) {
            Line line = lines.next();
            if (!isFiller(line)) {
                return line;
            }
        }
        return null;
    }
}
