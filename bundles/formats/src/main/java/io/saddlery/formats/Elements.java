package io.saddlery.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The chemical symbols. X, number 0, is the placeholder that ASE uses. */
final class Elements {
    static final String UNKNOWN = "X";

    private static final List<String> SYMBOLS = Text.words("""
            X H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr
            Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu
            Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr
            Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og""");
    private static final Map<String, String> BY_LOWER_CASE = SYMBOLS.stream()
            .collect(Collectors.toUnmodifiableMap(symbol -> symbol.toLowerCase(Locale.ROOT), symbol -> symbol));

    private Elements() {}

    /** The symbol that a label spells in any case or gives by atomic number; otherwise the label itself. */
    static String normalise(String label) {
        long number = Numbers.count(label);
        return number >= 0 && number < SYMBOLS.size()
                ? SYMBOLS.get((int) number)
                : BY_LOWER_CASE.getOrDefault(label.toLowerCase(Locale.ROOT), label);
    }

    static boolean isSymbol(String label) {
        return label.equals(BY_LOWER_CASE.get(label.toLowerCase(Locale.ROOT)));
    }
}
