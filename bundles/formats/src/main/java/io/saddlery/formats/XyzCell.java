package io.saddlery.formats;

import io.saddlery.formats.XyzComment.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The cell that the comment line of an XYZ frame gives.
 *
 * @param vectors the lattice vectors one after another, or no numbers
 */
record XyzCell(double[] vectors, boolean[] periodic) {
    static final String NAMES = "(?:(?:unit|super|sim|simulation)[_-]?)?(?:lattice|cell|box)"
            + "(?:[_-]?(?:vectors?|matrix|par|params|parameters|lengths?|size))?";
    static final String ADVICE = "give it as Lattice=\"ax ay az bx by bz cx cy cz\"";

    private static final Pattern CELL_KEYS = Pattern.compile("(?i)" + NAMES);
    private static final Pattern PBC_KEYS = Pattern.compile("(?i)periodic(?:ity)?");
    private static final Pattern CELL_IN_PROSE = Pattern.compile(
            "(?i)(?<![\\w-])(" + NAMES
                    + ")(?:\\(\\w++\\))?+(?: (?:vectors|parameters|size))?+(?:[\\s:=,\"'\\[\\]({x]++[-+]?\\.?\\d[-+.\\de]*+){3}");
    private static final Pattern PBC_IN_PROSE =
            Pattern.compile("(?i)\\b(pbc)(?:[\\s:=,\"'\\[({]++(?:true|false|[TF])\\b){3}");

    static XyzCell of(XyzComment comment) {
        Optional<boolean[]> flags =
                comment.find("pbc", PBC_KEYS, XyzCell::givesFlags).map(pair -> flags(pair, comment));
        boolean open =
                flags.filter(along -> !along[0] && !along[1] && !along[2]).isPresent();
        Optional<Pair> lattice = comment.find(
                "Lattice",
                CELL_KEYS,
                pair -> open
                        ? pair.key().equalsIgnoreCase("lattice")
                                && numbers(pair).size() == 9
                        : givesNumbers(pair));
        Optional<String> unread = lattice.isEmpty() && !open ? comment.inProse(CELL_IN_PROSE) : Optional.empty();
        if (unread.isPresent()) {
            throw comment.error(Source.quote(unread.get()) + " seems to set a cell; " + ADVICE
                    + ", or add pbc=\"F F F\" for a cluster");
        }
        if (lattice.isPresent()
                && flags.isEmpty()
                && comment.inProse(PBC_IN_PROSE).isPresent()) {
            throw comment.error("write pbc with = and quotes, as in pbc=\"T T F\"");
        }
        double[] vectors = lattice.map(pair -> vectors(pair, comment)).orElse(new double[0]);
        // Programs write zeros for a vector that they do not have.
        boolean[] given = {isGiven(vectors, 0), isGiven(vectors, 1), isGiven(vectors, 2)};
        if (given[0] || given[1] || given[2]) {
            return new XyzCell(vectors, flags.orElse(given));
        }
        if (flags.isPresent() && !open) {
            throw comment.error("pbc makes the frame periodic, but it has no Lattice"
                    + (lattice.isPresent() ? " other than zeros" : ""));
        }
        return new XyzCell(flags.isPresent() ? vectors : new double[0], given);
    }

    static boolean isGiven(double[] vectors, int axis) {
        return vectors.length > 0
                && Arrays.stream(vectors, 3 * axis, 3 * axis + 3).anyMatch(c -> c != 0);
    }

    private static boolean givesNumbers(Pair pair) {
        return pair.items().isEmpty() || pair.items().stream().anyMatch(Numbers::beginsLikeOne);
    }

    private static boolean givesFlags(Pair pair) {
        return pair.key().equalsIgnoreCase("pbc")
                || pair.items().stream().anyMatch(item -> item.matches("(?i)[xyz]{1,3}") || Flags.isFlag(item));
    }

    /** Commas may separate the numbers or mark their decimals. */
    private static List<String> numbers(Pair lattice) {
        List<String> spaced = Text.words(lattice.value().replace('"', ' '));
        return lattice.items().size() > 9 && spaced.size() == 9 ? spaced : lattice.items();
    }

    private static double[] vectors(Pair lattice, XyzComment comment) {
        List<String> words = numbers(lattice);
        if (words.size() != 9) {
            throw comment.error(lattice.key() + " needs 9 numbers in quotes, not " + words.size() + "; " + ADVICE
                    + ", or add pbc=\"F F F\" for a cluster");
        }
        return words.stream().mapToDouble(comment::number).toArray();
    }

    private static boolean[] flags(Pair pbc, XyzComment comment) {
        List<String> words = pbc.items();
        if ((words.size() != 1 && words.size() != 3) || !words.stream().allMatch(Flags::isFlag)) {
            throw comment.error(pbc.key() + " needs 3 flags, such as \"T T F\", not " + Source.quote(pbc.value()));
        }
        boolean[] periodic = new boolean[3];
        for (int axis = 0; axis < 3; axis++) {
            periodic[axis] = Flags.isTrue(words.get(axis % words.size()));
        }
        return periodic;
    }
}
