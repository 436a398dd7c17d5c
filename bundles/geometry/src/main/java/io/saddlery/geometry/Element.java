package io.saddlery.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chemical element.
 *
 * @param symbol such as {@code Cu}
 * @param number the atomic number
 * @param mass the standard atomic weight in daltons, or the mass of the most stable isotope
 * @param radius the covalent radius in angstrom after Cordero and others, as ASE lists it; 1.7 beyond curium
 */
public record Element(String symbol, int number, double mass, double radius) {
    private static final String TABLE = """
            H 1.008 0.31  He 4.002602 0.28  Li 6.94 1.28  Be 9.012183 0.96  B 10.81 0.84  C 12.011 0.76
            N 14.007 0.71  O 15.999 0.66  F 18.9984 0.57  Ne 20.1797 0.58  Na 22.98977 1.66  Mg 24.305 1.41
            Al 26.98154 1.21  Si 28.085 1.11  P 30.97376 1.07  S 32.06 1.05  Cl 35.45 1.02  Ar 39.948 1.06
            K 39.0983 2.03  Ca 40.078 1.76  Sc 44.95591 1.70  Ti 47.867 1.60  V 50.9415 1.53  Cr 51.9961 1.39
            Mn 54.93804 1.39  Fe 55.845 1.32  Co 58.93319 1.26  Ni 58.6934 1.24  Cu 63.546 1.32  Zn 65.38 1.22
            Ga 69.723 1.22  Ge 72.63 1.20  As 74.92159 1.19  Se 78.971 1.20  Br 79.904 1.20  Kr 83.798 1.16
            Rb 85.4678 2.20  Sr 87.62 1.95  Y 88.90584 1.90  Zr 91.224 1.75  Nb 92.90637 1.64  Mo 95.95 1.54
            Tc 97.90721 1.47  Ru 101.07 1.46  Rh 102.9055 1.42  Pd 106.42 1.39  Ag 107.8682 1.45  Cd 112.414 1.44
            In 114.818 1.42  Sn 118.71 1.39  Sb 121.76 1.39  Te 127.6 1.38  I 126.9045 1.39  Xe 131.293 1.40
            Cs 132.9055 2.44  Ba 137.327 2.15  La 138.9055 2.07  Ce 140.116 2.04  Pr 140.9077 2.03  Nd 144.242 2.01
            Pm 144.9128 1.99  Sm 150.36 1.98  Eu 151.964 1.98  Gd 157.25 1.96  Tb 158.9254 1.94  Dy 162.5 1.92
            Ho 164.9303 1.92  Er 167.259 1.89  Tm 168.9342 1.90  Yb 173.054 1.87  Lu 174.9668 1.87  Hf 178.49 1.75
            Ta 180.9479 1.70  W 183.84 1.62  Re 186.207 1.51  Os 190.23 1.44  Ir 192.217 1.41  Pt 195.084 1.36
            Au 196.9666 1.36  Hg 200.592 1.32  Tl 204.38 1.45  Pb 207.2 1.46  Bi 208.9804 1.48  Po 208.9824 1.40
            At 209.9872 1.50  Rn 222.0176 1.50  Fr 223.0197 2.60  Ra 226.0254 2.21  Ac 227.0277 2.15  Th 232.0377 2.06
            Pa 231.0359 2.00  U 238.0289 1.96  Np 237.0482 1.90  Pu 244.0642 1.87  Am 243.0614 1.80  Cm 247.0703 1.69
            Bk 247.0703 1.70  Cf 251.0796 1.70  Es 252.083 1.70  Fm 257.0951 1.70  Md 258.0984 1.70  No 259.101 1.70
            Lr 262.11 1.70  Rf 267.122 1.70  Db 268.126 1.70  Sg 271.134 1.70  Bh 270.133 1.70  Hs 269.1338 1.70
            Mt 278.156 1.70  Ds 281.165 1.70  Rg 281.166 1.70  Cn 285.177 1.70  Nh 286.182 1.70  Fl 289.19 1.70
            Mc 289.194 1.70  Lv 293.204 1.70  Ts 293.208 1.70  Og 294.214 1.70
            """;
    private static final List<Element> ALL = parse(TABLE.strip().split("\\s+", -1));
    private static final Map<String, Element> BY_LOWER_CASE = ALL.stream()
            .collect(Collectors.toUnmodifiableMap(
                    element -> element.symbol.toLowerCase(Locale.ROOT), element -> element));

    /** The element with this symbol, in any case. */
    public static Optional<Element> of(String symbol) {
        return Optional.ofNullable(BY_LOWER_CASE.get(symbol.toLowerCase(Locale.ROOT)));
    }

    /** The same, with D and T as hydrogen. Their masses are not the element's. */
    public static Optional<Element> ofIsotope(String symbol) {
        return of(symbol.equals("D") || symbol.equals("T") ? "H" : symbol);
    }

    /** The element with this atomic number. */
    public static Optional<Element> of(long number) {
        return number >= 1 && number <= ALL.size() ? Optional.of(ALL.get((int) number - 1)) : Optional.empty();
    }

    private static List<Element> parse(String[] words) {
        return IntStream.range(0, words.length / 3)
                .mapToObj(i -> new Element(
                        words[3 * i],
                        i + 1,
                        Double.parseDouble(words[3 * i + 1]),
                        Double.parseDouble(words[3 * i + 2])))
                .toList();
    }
}
