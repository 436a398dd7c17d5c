package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.formats.Text.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads every frame of XYZ and extended XYZ. */
final class XyzReader {
    private static final Pattern LATTICE_VECTOR = Pattern.compile("(?i)(?:(?:vec|vector)[_-]?\\d|tv\\d?):?");
    private static final Pattern CELL_WORD = Pattern.compile("(?i)\\b(?:" + XyzCell.NAMES + "|pbc|periodic|cryst1)\\b");
    private static final Pattern FIXING_WORD = Pattern.compile("(?i)\\b(?:" + XyzFixing.WORDS + ")(?:\\b|_|atoms)");

    private final Source source;
    private final Iterator<Line> lines;
    private long coordinates;
    /** That of the latest frame. */
    private @Nullable XyzHeader header;

    private XyzReader(Text text) {
        source = text.source();
        lines = text.lines().iterator();
    }

    /** Whether the name or the content says XYZ. */
    static boolean matches(Text text) {
        return text.source().name().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ext)?xyz(\\.gz)?")
                || beginsLikeOne(text);
    }

    /** Whether a count and a comment are followed by a label and three numbers. */
    static boolean beginsLikeOne(Text text) {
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
        boolean afterTriple = false;
        for (Line line = nextContent(); line != null; line = nextContent()) {
            List<String> words = Text.words(line.text());
            int last = frames.size() - 1;
            boolean triple = words.size() == 3 && words.stream().allMatch(Numbers::isNumber);
            if (last >= 0 && LATTICE_VECTOR.matcher(words.get(0)).matches()) {
                frames.set(last, withLatticeVector(frames.get(last), words, line));
            } else if (header != null && !beginsFrame(words) && !header.couldBeAtom(words)) {
                checkSkipped(line, triple && afterTriple);
            } else if (frames.size() == Limits.FRAMES) {
                throw source.error(
                        String.format(Locale.ROOT, "it has more than the limit of %,d frames", Limits.FRAMES));
            } else {
                frames.add(frame(line, atomCount(line, words, last >= 0)));
            }
            afterTriple = triple;
        }
        if (frames.isEmpty()) {
            throw source.error("it holds no atoms");
        }
        return frames;
    }

    private static boolean beginsFrame(List<String> words) {
        return Numbers.count(words.get(0)) >= 0 && (words.size() == 1 || !Numbers.isNumber(words.get(1)));
    }

    /** Data sets put frequencies and the like after the atoms. Those are skipped, but a cell or a constraint is not. */
    private void checkSkipped(Line line, boolean likeVectors) {
        if (likeVectors || CELL_WORD.matcher(line.text()).find()) {
            throw source.error(
                    line.number(),
                    Source.quote(line.text()) + " may set a cell; on the comment line, " + XyzCell.ADVICE);
        }
        if (FIXING_WORD.matcher(line.text()).find()) {
            throw source.error(line.number(), Source.quote(line.text()) + " may fix atoms; " + XyzFixing.ADVICE);
        }
    }

    private int atomCount(Line line, List<String> words, boolean afterFrame) {
        long atoms = Numbers.count(words.get(0));
        if (atoms < 1 || !beginsFrame(words)) {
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
        XyzComment comment = new XyzComment(source, lines.next());
        XyzHeader columns = new XyzHeader(comment);
        header = columns;
        XyzCell cell = XyzCell.of(comment);
        XyzFixing fixing = new XyzFixing(source, comment, columns);
        XyzDetails details = new XyzDetails(comment, columns);
        List<String> species = new ArrayList<>();
        DoubleStream.Builder positions = DoubleStream.builder();
        for (int atom = 0; atom < atoms; atom++) {
            Line line = nextContent();
            if (line == null) {
                throw cutShort(count, atoms, atom);
            }
            List<String> words = values(line, columns.width(), atom, count);
            species.add(columns.species(words));
            columns.position(words)
                    .forEach(word -> positions.add(Numbers.parseEitherMark(word, source, line.number())));
            fixing.read(atom, words, line);
            details.read(words);
        }
        return new Structure(
                species,
                positions.build().toArray(),
                cell.vectors(),
                cell.periodic(),
                fixing.coordinates(),
                details.details());
    }

    private List<String> values(Line line, int width, int atom, Line count) {
        List<String> words = Text.words(line.text());
        if (LATTICE_VECTOR.matcher(words.get(0)).matches()) {
            throw source.error(
                    line.number(),
                    words.get(0) + " is a lattice vector; leave it out of the number of atoms on line "
                            + count.number());
        }
        if (words.size() < width) {
            throw source.error(
                    line.number(),
                    "atom " + (atom + 1) + " of the frame that begins at line " + count.number() + " needs " + width
                            + " values, not " + Source.quote(line.text()));
        }
        return words;
    }

    /** Some programs give the cell as lines VEC1 to VEC3, or as lines Tv, after the atoms. */
    private Structure withLatticeVector(Structure frame, List<String> words, Line line) {
        double[] cell = Arrays.copyOf(frame.cell(), 9);
        String digits = words.get(0).replaceAll("\\D", "");
        int axis = digits.isEmpty()
                ? (int) IntStream.range(0, 3)
                        .takeWhile(a -> XyzCell.isGiven(cell, a))
                        .count()
                : digits.charAt(0) - '1';
        if (axis < 0 || axis > 2 || words.size() != 4) {
            throw source.error(line.number(), "a cell has the vectors VEC1 to VEC3, each with 3 numbers");
        }
        boolean[] periodic = frame.periodic().clone();
        for (int i = 0; i < 3; i++) {
            cell[3 * axis + i] = Numbers.parseEitherMark(words.get(i + 1), source, line.number());
        }
        periodic[axis] = XyzCell.isGiven(cell, axis);
        return new Structure(frame.species(), frame.positions(), cell, periodic, frame.fixed(), frame.details());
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
