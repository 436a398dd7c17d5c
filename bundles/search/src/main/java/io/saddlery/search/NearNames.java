package io.saddlery.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What a user may have meant by a name that does not exist. */
final class NearNames {
    private static final int LONGEST_COMPARED = 64;

    private NearNames() {}

    /** The end of a sentence: the near names if there are any, else all of them. */
    static String hint(String typed, List<String> known) {
        String lower =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        List<String> near = known.stream()
                .filter(name -> (lower.length() > 2 && name.contains(lower))
                        || edits(lower, name.toLowerCase(Locale.ROOT)) <= (name.length() + 1) / 3)
                .toList();
        if (!near.isEmpty()) {
            return "did you mean " + String.join(" or ", near) + "?";
        }
        return known.isEmpty() ? "there are none." : "choose from " + String.join(", ", known) + ".";
    }

    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
