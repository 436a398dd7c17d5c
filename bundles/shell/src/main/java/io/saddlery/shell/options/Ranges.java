package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists that {@code --fix} takes, such as {@code 1..8,12}. */
final class Ranges {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*(?:\\.\\.|-)\\s*(\\d{1,9}))?");
    private static final int MOST = 100_000_000;

    private Ranges() {}

    /** The members, counted from 0, of a list that counts from 1 up to {@code limit} of {@code noun}. */
    static int[] parse(String list, OptionalInt limit, String noun) {
        BitSet members = new BitSet();
        for (String item : list.split(",", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            if (!range.matches()) {
                throw new InvalidInputException("--fix takes numbers and ranges such as 1..8,12, not '" + item + "'.");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first < 1 || last < first) {
                throw new InvalidInputException("--fix counts upwards from 1, so it cannot take '" + item + "'.");
            }
            if (last > limit.orElse(MOST)) {
                throw new InvalidInputException("--fix names " + noun + " " + last + ", but there are "
                        + (limit.isPresent() ? "only " + limit.getAsInt() : "not that many") + ".");
            }
            members.set(first - 1, last);
        }
        return members.stream().toArray();
    }
}
