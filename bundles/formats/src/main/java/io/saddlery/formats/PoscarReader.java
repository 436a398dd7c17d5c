package io.saddlery.formats;

import io.saddlery.api.energy.Structure;
import io.saddlery.formats.Text.Line;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads VASP's POSCAR and CONTCAR. What follows the positions, such as velocities, is skipped. */
final class PoscarReader {
    private static final Pattern FILE_NAME = Pattern.compile("(?is).*(?:(?:POS|CONT)CAR(?:\\.txt)?|\\.vasp)(?:\\.gz)?");
    private static final Pattern SYMBOL_AND_COUNT = Pattern.compile("([A-Z][a-z]?)\\d*");

    /** The scale, the three lattice vectors, the species, their counts and the kind of coordinates. */
    private static final int HEADER_LINES = 7;

    /** Of a lattice vector's length: files give the vectors to six digits or more. */
    private static final double ROUND_OFF = 1e-6;

    private final Source source;
    private final Iterator<Line> lines;
    private final String title;
    private Line line = new Line(0, "");

    private PoscarReader(Text text) {
        source = text.source();
        lines = content(text).iterator();
        String last = "";
        for (int left = titleLines(text).orElse(1); left > 0; left--) {
            last = next("the title").text();
        }
        title = last;
    }

    static boolean matches(Text text) {
        return titleLines(text).isPresent();
    }

    static boolean isNamedSo(Source source) {
        return FILE_NAME.matcher(source.name()).matches();
    }

    static Structure read(Text text) {
        return new PoscarReader(text).structure();
    }

    private static Stream<Line> content(Text text) {
        return text.lines().filter(line -> !line.text().isEmpty());
    }

    /** How many lines with text come before the scale, if a header follows them. The title may be blank. */
    private static OptionalInt titleLines(Text text) {
        List<List<String>> head = content(text)
                .limit(Limits.TITLE_LINES + HEADER_LINES)
                .map(line ->
                        values(line.text().substring(0, Math.min(line.text().length(), Limits.NUMBER_LENGTH))))
                .toList();
        return IntStream.rangeClosed(0, head.size() - HEADER_LINES)
                .filter(first -> isHeader(head.subList(first, first + HEADER_LINES)))
                .findFirst();
    }

    private static boolean isHeader(List<List<String>> head) {
        int counts = isWord(head.get(4)) ? 5 : 4;
        boolean namesRunOn = counts == 5 && isWord(head.get(5));
        boolean countsFollow =
                namesRunOn ? isCounts(head.get(6)) : (isCounts(head.get(counts)) && isWord(head.get(counts + 1)));
        return numbersLeading(head.get(0)) > 0
                && head.subList(1, 4).stream().allMatch(words -> numbersLeading(words) == 3)
                && countsFollow;
    }

    private static boolean isWord(List<String> words) {
        return !words.isEmpty() && Character.isLetter(words.get(0).charAt(0));
    }

    private static boolean isCounts(List<String> words) {
        return !words.isEmpty() && Numbers.count(words.get(0)) >= 0;
    }

    private static int numbersLeading(List<String> words) {
        return (int) words.stream()
                .takeWhile(word -> Numbers.isNumber(word.replace(',', '.')))
                .count();
    }

    /** A line's words before any comment. */
    private static List<String> values(String text) {
        return Text.words(text.split("[!#]", 2)[0]);
    }

    private Structure structure() {
        Line scaleLine = next("the scale");
        double[] cell = new double[9];
        for (int a = 0; a < 3; a++) {
            System.arraycopy(numbers(next("a lattice vector"), 3, "a lattice vector"), 0, cell, 3 * a, 3);
        }
        double[] scale = scale(scaleLine, cell);
        Arrays.setAll(cell, i -> cell[i] * scale[i % 3]);
        List<String> species = species();
        boolean selective = beginsWith("Ss");
        if (selective) {
            next("Direct or Cartesian");
        }
        if (!beginsWith("DdFfCcKk")) {
            throw source.error(line.number(), "expected Direct or Cartesian, not " + Source.quote(line.text()));
        }
        double[] axes = beginsWith("CcKk") ? new double[] {scale[0], 0, 0, 0, scale[1], 0, 0, 0, scale[2]} : cell;
        double[] positions = new double[3 * species.size()];
        BitSet fixed = new BitSet();
        int heading = line.number();
        int spacing = 0;
        for (int atom = 0; atom < species.size(); atom++) {
            String what = "atom " + (atom + 1) + " of " + species.size();
            int previous = line.number();
            next(what);
            spacing = atom == 0 ? line.number() - heading : spacing;
            if (line.number() - previous > spacing
                    && !(selective && values(line.text()).size() >= 6)) {
                throw source.error(
                        previous + 1, "a blank line, which begins the velocities, stands in place of " + what);
            }
            double[] given = numbers(line, 3, what);
            for (int i = 0; i < axes.length; i++) {
                positions[3 * atom + i % 3] += given[i / 3] * axes[i];
            }
            if (selective) {
                int first = 3 * atom;
                fixedAxes(cell).forEach(axis -> fixed.set(first + axis));
            }
        }
        requireNoMoreAtoms(spacing, species.size());
        return new Structure(
                species,
                positions,
                cell,
                new boolean[] {true, true, true},
                fixed.stream().toArray());
    }

    /** The factors for x, y and z. A negative number is the cell's volume. */
    private double[] scale(Line given, double[] c) {
        double volume = Math.abs(c[0] * (c[4] * c[8] - c[5] * c[7])
                - c[1] * (c[3] * c[8] - c[5] * c[6])
                + c[2] * (c[3] * c[7] - c[4] * c[6]));
        if (!(volume > 0)) {
            throw source.error(line.number(), "the three lattice vectors enclose no volume");
        }
        double[] factors = numbers(given, Math.max(1, numbersLeading(values(given.text()))), "the scale");
        if (factors.length == 1) {
            double factor = factors[0] < 0 ? Math.cbrt(-factors[0] / volume) : factors[0];
            factors = new double[] {factor, factor, factor};
        }
        if (factors.length != 3 || !Arrays.stream(factors).allMatch(factor -> factor > 0)) {
            throw source.error(
                    given.number(), "the scale must be one factor, minus the volume, or three positive factors");
        }
        return factors;
    }

    /** Reads the names and the counts, either of which may run over several lines, and moves to the line after them. */
    private List<String> species() {
        List<String> names = new ArrayList<>();
        while (isWord(values(next("the counts of the atoms").text()))) {
            // VASP 6 writes the potential's name and hash, as in Fe_pv/1a2b3c.
            values(line.text()).forEach(name -> names.add(Elements.normalise(name.split("[_/]", 2)[0])));
        }
        int countsLine = line.number();
        List<Long> counts = new ArrayList<>();
        do {
            values(line.text()).stream()
                    .map(Numbers::count)
                    .takeWhile(count -> count >= 0)
                    .forEach(counts::add);
            next("Direct or Cartesian");
        } while (counts.size() < names.size() && isCounts(values(line.text())));
        List<String> kinds = names.isEmpty() ? namesInTitle() : names;
        if (kinds.size() != counts.size()) {
            throw source.error(
                    countsLine,
                    names.isEmpty()
                            ? "neither the title nor the line above these counts names their " + counts.size()
                                    + " species; add a line such as 'Cu O' above them"
                            : names.size() + " species are named, but " + counts.size() + " are counted");
        }
        List<String> species = new ArrayList<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            source.allow(3 * (species.size() + counts.get(kind)));
            species.addAll(Collections.nCopies(counts.get(kind).intValue(), kinds.get(kind)));
        }
        if (species.isEmpty()) {
            throw source.error(countsLine, "it holds no atoms");
        }
        return species;
    }

    /** VASP 4 has no line of names, so people begin the title with them, as in "Cu O" or "Cu2O". */
    private List<String> namesInTitle() {
        List<String> names = new ArrayList<>();
        for (String word : Text.words(title.replace(',', ' '))) {
            List<String> symbols = SYMBOL_AND_COUNT
                    .matcher(word)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            if (!SYMBOL_AND_COUNT.matcher(word).replaceAll("").isEmpty()
                    || !symbols.stream().allMatch(Elements::isSymbol)) {
                break;
            }
            names.addAll(symbols);
        }
        return names;
    }

    /**
     * The flags say along which lattice vectors an atom may move, even among Cartesian positions. That is the same as
     * fixing some of x, y and z only if those vectors span the others.
     */
    private IntStream fixedAxes(double[] cell) {
        List<String> words = values(line.text());
        if (words.size() < 6) {
            throw source.error(line.number(), "selective dynamics needs three flags, T or F, after the position");
        }
        BitSet moving = new BitSet();
        int free = 0;
        for (int a = 0; a < 3; a++) {
            if (Flags.parse(words.get(3 + a), source, line.number())) {
                free++;
                double[] vector = Arrays.copyOfRange(cell, 3 * a, 3 * a + 3);
                IntStream.range(0, 3)
                        .filter(axis -> Math.abs(vector[axis]) > ROUND_OFF * Vectors.norm(vector))
                        .forEach(moving::set);
            }
        }
        if (moving.cardinality() != free) {
            throw source.error(
                    line.number(),
                    "the flags " + Source.quote(String.join(" ", words.subList(3, 6)))
                            + " hold the atom to a line or plane of the lattice that is oblique to the axes, but only x, y"
                            + " and z can be fixed; turn the cell, or fix or free the whole atom");
        }
        return IntStream.range(0, 3).filter(axis -> !moving.get(axis));
    }

    private void requireNoMoreAtoms(int spacing, int atoms) {
        int last = line.number();
        if (lines.hasNext() && next("").number() - last <= spacing && numbersLeading(values(line.text())) >= 3) {
            throw source.error(line.number(), "the counts add up to " + atoms + ", but more positions follow");
        }
    }

    private double[] numbers(Line given, int count, String what) {
        List<String> words = values(given.text());
        if (words.size() < count) {
            throw source.error(given.number(), "expected " + what + ", not " + Source.quote(given.text()));
        }
        return words.stream()
                .limit(count)
                .mapToDouble(word -> Numbers.parseEitherMark(word, source, given.number()))
                .toArray();
    }

    private boolean beginsWith(String letters) {
        return letters.indexOf(line.text().charAt(0)) >= 0;
    }

    private Line next(String wanted) {
        if (!lines.hasNext()) {
            throw source.error(line.number(), "the POSCAR ends before " + wanted);
        }
        line = lines.next();
        return line;
    }
}
