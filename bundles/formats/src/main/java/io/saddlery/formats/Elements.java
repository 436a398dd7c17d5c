package io.saddlery.formats;

import io.saddlery.geometry.Element;

/** The chemical symbols. X, number 0, is the placeholder that ASE uses. */
final class Elements {
    static final String UNKNOWN = "X";

    private Elements() {}

    /** The symbol that a label spells in any case or gives by atomic number; otherwise the label itself. */
    static String normalise(String label) {
        long number = Numbers.count(label);
        if (number == 0 || label.equalsIgnoreCase(UNKNOWN)) {
            return UNKNOWN;
        }
        return (number > 0 ? Element.of(number) : Element.of(label))
                .map(Element::symbol)
                .orElse(label);
    }

    static boolean isSymbol(String label) {
        return label.equals(UNKNOWN)
                || Element.of(label)
                        .filter(element -> element.symbol().equals(label))
                        .isPresent();
    }

    /** The symbol under which other programs know a label. */
    static String symbol(String label) {
        if (label.equals("D") || label.equals("T")) {
            return "H";
        }
        return isSymbol(label) ? label : UNKNOWN;
    }
}
