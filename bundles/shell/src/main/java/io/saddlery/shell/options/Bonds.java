package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists that {@code --along} takes, such as {@code 3-7,7-9}. */
final class Bonds {
    private static final Pattern BOND = Pattern.compile("([-+]?)\\s*(\\d{1,9})\\s*-\\s*(\\d{1,9})");

    /**
     * Two atoms, counted from 0.
     *
     * @param sign 1 if the bond lengthens, -1 if it shortens, and 0 if that is not yet known
     */
    record Bond(int first, int second, int sign) {
        int sharedAtoms(Bond other) {
            return (has(other.first) ? 1 : 0) + (has(other.second) ? 1 : 0);
        }

        private boolean has(int atom) {
            return atom == first || atom == second;
        }

        Bond withSign(int chosen) {
            return new Bond(first, second, chosen);
        }

        String name() {
            return (first + 1) + "-" + (second + 1);
        }
    }

    private Bonds() {}

    static List<Bond> parse(String list) {
        List<Bond> bonds = new ArrayList<>();
        for (String item : list.split(",", -1)) {
            Matcher typed = BOND.matcher(item.strip().replaceAll("[\\u2212\\u2013]", "-"));
            if (!typed.matches()) {
                throw new InvalidInputException("--along takes pairs of atoms such as 3-7,7-9, not '" + item + "'.");
            }
            Bond bond = new Bond(
                    Integer.parseInt(typed.group(2)) - 1,
                    Integer.parseInt(typed.group(3)) - 1,
                    typed.group(1).isEmpty() ? 0 : Integer.parseInt(typed.group(1) + "1"));
            if (bond.first() < 0 || bond.second() < 0 || bond.first() == bond.second()) {
                throw new InvalidInputException(
                        "--along takes two different atoms, counted from 1, not '" + item + "'.");
            }
            if (bonds.stream().anyMatch(earlier -> earlier.sharedAtoms(bond) == 2)) {
                throw new InvalidInputException("--along has the bond " + bond.name() + " twice.");
            }
            bonds.add(bond);
        }
        return bonds;
    }

    /**
     * Gives each bond a sign. An atom passes from one partner to another, so bonds that share one are opposite, and a
     * chain or a ring alternates. Bonds with no link between them lengthen together, as in a cycloaddition.
     */
    static List<Bond> signed(List<Bond> given) {
        List<Bond> known =
                new ArrayList<>(given.stream().filter(bond -> bond.sign() != 0).toList());
        List<Bond> open =
                new ArrayList<>(given.stream().filter(bond -> bond.sign() == 0).toList());
        while (!open.isEmpty()) {
            Bond next = open.stream()
                    .filter(bond -> !signsBeside(bond, known).isEmpty())
                    .findFirst()
                    .orElse(open.get(0));
            List<Integer> beside = signsBeside(next, known);
            if (beside.size() > 1) {
                throw new InvalidInputException("--along cannot tell whether " + next.name()
                        + " forms or breaks, as it shares atoms with bonds of both kinds. Put + before each bond that"
                        + " lengthens and - before each that shortens, as in +1-2,+1-3,-2-3.");
            }
            open.remove(next);
            known.add(next.withSign(beside.isEmpty() ? 1 : -beside.get(0)));
        }
        return known;
    }

    private static List<Integer> signsBeside(Bond bond, List<Bond> known) {
        return known.stream()
                .filter(other -> other.sharedAtoms(bond) > 0)
                .map(Bond::sign)
                .distinct()
                .toList();
    }
}
