package io.saddlery.formats;

import io.saddlery.api.energy.StructureDetails;
import io.saddlery.formats.XyzHeader.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Collects the keys and columns of one XYZ frame that stay true when its atoms move. */
final class XyzDetails {
    /** What ASE, force codes and Saddlery itself compute at one position, alone or as in {@code dft_energy}. */
    private static final Pattern RESULT = Pattern.compile("(?i)(?!.*(?:cut|field|unit|tol|weight))(?:.*[_-])?"
            + "(?:energy|energies|enthalpy|forces?|gradients?|stress(?:es)?|virials?|dipoles?|hessian"
            + "|polarizability|frequency|frequencies|homo|lumo|(?:band)?gap|gnorm|fmax)(?:[_-].*)?"
            + "|e|e_?(?:tot|pot|kin|scf)|f[xyz]|grad|charges|magmoms?|status|index|step|mode|path_distance");

    private static final Pattern COLUMN_NAME = Pattern.compile("[^\\s\\\\=]+");

    private final Map<String, String> keys = new HashMap<>();
    private final Map<Column, List<String>> rows = new LinkedHashMap<>();

    /** The cell and the columns must have been read from the comment by now. */
    XyzDetails(XyzComment comment, XyzHeader header) {
        comment.otherPairs().filter(pair -> lasts(pair.key())).forEach(pair -> keys.put(pair.key(), pair.text()));
        for (Column column : header.columns()) {
            if (!header.placesAtom(column) && COLUMN_NAME.matcher(column.name()).matches() && lasts(column.name())) {
                rows.put(column, new ArrayList<>());
            }
        }
    }

    private static boolean lasts(String name) {
        return !RESULT.matcher(name).matches() && !XyzFixing.isAboutFixing(name);
    }

    void read(List<String> words) {
        rows.forEach((column, values) ->
                values.add(words.subList(column.first(), column.first() + column.width()).stream()
                        .map(word -> column.real() ? plainNumber(word) : word)
                        .collect(Collectors.joining(" "))));
    }

    /** Other programs read neither decimal commas nor Fortran's exponents. */
    private static String plainNumber(String word) {
        String plain = word.replace(',', '.').replace('D', 'e').replace('d', 'e');
        return plain.equals(word) || Numbers.isNumber(plain) ? plain : word;
    }

    StructureDetails details() {
        StructureDetails details = StructureDetails.NONE.withKeys(keys);
        for (Map.Entry<Column, List<String>> entry : rows.entrySet()) {
            Column column = entry.getKey();
            String type = column.type().matches("[RIL]") ? column.type() : "S";
            details = details.withColumn(
                    new StructureDetails.Column(column.name(), type, column.width(), entry.getValue()));
        }
        return details;
    }
}
