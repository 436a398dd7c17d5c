package io.saddlery.formats;

import io.saddlery.formats.Text.Line;
import io.saddlery.formats.XyzHeader.Column;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the fixed coordinates of one XYZ frame. What may fix atoms but is not clear is refused, never skipped. */
final class XyzFixing {
    static final String WORDS = "fix(?:ed)?|frozen|freeze|constrain(?:ed|ts?)?|immobile|pinned|held|selective";
    static final String ADVICE = "mark fixed atoms with F in a column move_mask:L:1 of Properties";

    private static final String OF_ATOMS = "(?:[_-]?(?:atoms?|mask|flags?|xyz|coords?|indices|dynamics))?";
    private static final Pattern TRUE_MOVES =
            Pattern.compile("(?i)(?:is_|can_)?(?:move|move?able|mobile|free|selective|if_pos)" + OF_ATOMS);
    private static final Pattern TRUE_HOLDS =
            Pattern.compile("(?i)(?:is_?)?(?:fix|fixed|frozen|freeze|immobile|pinned|held)" + OF_ATOMS);
    private static final Pattern MAY_HOLD =
            Pattern.compile("(?i)(?:.*[_-])?(?:" + WORDS + "|move|movable|mobile)(?:[_-].*|[xyz]|atoms?|cartesian)?");
    private static final Pattern KEY = Pattern.compile("(?i)(?:" + WORDS + "|move[_-]?mask)" + OF_ATOMS);

    private record Mask(Column column, boolean trueHolds) {}

    private final Source source;
    private final XyzHeader header;
    private final List<Mask> masks = new ArrayList<>();
    private final BitSet fixed = new BitSet();

    // Columns without a name that hold only 0 and 1, or 0 and -1, may be flags. Only the whole frame tells.
    private boolean onlyBitsFollow = true;
    private boolean someAtomLacksZeros;
    private @Nullable Line zeroAfter;
    private boolean onlyCodesLead = true;
    private @Nullable Line codeBefore;

    XyzFixing(Source source, XyzComment comment, XyzHeader header) {
        this.source = source;
        this.header = header;
        for (Column column : header.columns()) {
            boolean holds = TRUE_HOLDS.matcher(column.name()).matches();
            if (holds || TRUE_MOVES.matcher(column.name()).matches()) {
                if (column.width() != 1 && column.width() != 3) {
                    throw comment.error(column.name() + " must have 1 or 3 columns");
                }
                masks.add(new Mask(column, holds));
            } else if (!column.real() && MAY_HOLD.matcher(column.name()).matches()) {
                throw comment.error(
                        "the column " + Source.quote(column.name()) + " may fix atoms; rename it, or " + ADVICE);
            }
        }
        comment.find(pair -> KEY.matcher(pair.key()).matches() && !saysNothingNew(pair.items()))
                .ifPresent(pair -> {
                    throw comment.error(
                            "the key " + Source.quote(pair.key()) + " may fix atoms; remove it, and " + ADVICE);
                });
    }

    /** Whether a key or a column of this name is about fixed atoms, which a structure holds in its own way. */
    static boolean isAboutFixing(String name) {
        return Stream.of(KEY, TRUE_HOLDS, TRUE_MOVES)
                .anyMatch(names -> names.matcher(name).matches());
    }

    /** A key may say that there are no fixed atoms, or that a column has them. */
    private boolean saysNothingNew(List<String> items) {
        return items.stream().allMatch(item -> Flags.isSpelt(item) && !(Flags.isTrue(item) && masks.isEmpty()));
    }

    void read(int atom, List<String> words, Line line) {
        for (Mask mask : masks) {
            Column column = mask.column();
            for (int axis = 0; axis < 3; axis++) {
                String flag = words.get(column.first() + axis % column.width());
                if (!Flags.isFlag(flag)) {
                    throw source.error(
                            line.number(), Source.quote(flag) + " in " + column.name() + " is neither T nor F");
                }
                if (Flags.isTrue(flag) == mask.trueHolds()) {
                    fixed.set(3 * atom + axis);
                }
            }
        }
        List<String> unnamed = words.subList(header.width(), words.size()).stream()
                .takeWhile(word -> "#!".indexOf(word.charAt(0)) < 0)
                .toList();
        readWords(atom, unnamed, words.get(0), line);
        noteNumbers(words, unnamed, line);
    }

    /** Three flags are VASP's selective dynamics. One could be true for a fixed atom or for a free one. */
    private void readWords(int atom, List<String> unnamed, String label, Line line) {
        List<String> flags = unnamed.stream().filter(Flags::isSpelt).toList();
        if (flags.size() == 1 && isElement(flags.get(0), label)) {
            return;
        }
        if (flags.size() == 3) {
            for (int axis = 0; axis < 3; axis++) {
                if (!Flags.isTrue(flags.get(axis))) {
                    fixed.set(3 * atom + axis);
                }
            }
        } else if (!flags.isEmpty() || unnamed.stream().anyMatch(word -> word.matches("[TF]{3}"))) {
            throw source.error(
                    line.number(),
                    Source.quote(String.join(" ", unnamed)) + " after the position may fix the atom; " + ADVICE);
        } else if (unnamed.stream().anyMatch(word -> TRUE_HOLDS.matcher(word).matches())) {
            fixed.set(3 * atom, 3 * atom + 3);
        }
    }

    /** Some programs repeat the element, which may be fluorine. */
    private static boolean isElement(String word, String label) {
        return Elements.normalise(word).equals(Elements.normalise(label));
    }

    private void noteNumbers(List<String> words, List<String> unnamed, Line line) {
        onlyBitsFollow &= unnamed.isEmpty()
                || (unnamed.size() == 3 && unnamed.stream().allMatch(word -> word.equals("0") || word.equals("1")));
        someAtomLacksZeros |= unnamed.isEmpty() || unnamed.contains("1");
        zeroAfter = zeroAfter == null && unnamed.contains("0") ? line : zeroAfter;
        onlyCodesLead &= words.size() == 5
                && unnamed.size() == 1
                && (words.get(1).equals("0") || words.get(1).equals("-1"))
                && words.stream().skip(2).allMatch(word -> word.indexOf('.') >= 0);
        codeBefore = codeBefore == null && words.get(1).equals("-1") ? line : codeBefore;
    }

    /** The fixed coordinates, once every atom has been read. */
    int[] coordinates() {
        if (onlyBitsFollow && someAtomLacksZeros && zeroAfter != null) {
            throw source.error(
                    zeroAfter.number(),
                    "the 0 and 1 after the position may fix the atom; name those columns in Properties, or " + ADVICE);
        }
        if (onlyCodesLead && codeBefore != null) {
            throw source.error(
                    codeBefore.number(),
                    "the -1 before the position may be Gaussian's code for a frozen atom; " + ADVICE);
        }
        return fixed.stream().toArray();
    }
}
