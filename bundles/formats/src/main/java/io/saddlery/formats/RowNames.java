package io.saddlery.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Among rows that begin with a name, as "x1,0.5" and "x = 0.5" do, tells a spoilt row from a title or a header. */
final class RowNames {
    /** Words that head a column of names. */
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(?:name|var|variable|param|parameter|key|label|coord|coordinate|component|unknown|id|index|row)s?");
    /** Words that tell of the file, and name no unknown. */
    private static final Pattern ABOUT = Pattern.compile("(?i)(?:title|name|unit|comment|description|note|date|time"
            + "|author|source|file|method|model|system|energy|type|format|version|sep|start|guess|point|position"
            + "|coordinate|value|data|result|matrix|hessian|vector)s?");

    private RowNames() {}

    /**
     * Whether a line above the first row that can be read is a row too.
     *
     * @param above the cells of the line before it; none at the top of the file
     * @param cells its own, without empty ones at the end
     * @param row those of the first row that can be read
     * @param writtenAlike whether it has the row's = or :, or ends in the delimiter where a value should follow
     */
    static boolean isRow(List<String> above, List<String> cells, List<String> row, boolean writtenAlike) {
        if (cells.isEmpty() || cells.get(0).isEmpty()) {
            return false;
        }
        String name = cells.get(0);
        if (HEADING.matcher(name).matches() || ABOUT.matcher(name).matches()) {
            return false;
        }
        boolean underHeader = above.size() == row.size()
                && (above.get(0).isEmpty() || HEADING.matcher(above.get(0)).matches());
        boolean onlyValues =
                cells.size() == row.size() && cells.stream().skip(1).allMatch(RowNames::isMeantAsValue);
        boolean sentence = name.indexOf(' ') >= 0 && row.get(0).indexOf(' ') < 0;
        return (underHeader && Character.isLetter(name.charAt(0)))
                || ((onlyValues || writtenAlike) && !sentence)
                || (cells.size() <= row.size() && comesBefore(name, row.get(0)));
    }

    private static boolean isMeantAsValue(String cell) {
        return cell.isEmpty() || Titles.standsForValue(cell) || Numbers.beginsLikeOne(cell);
    }

    /** As x1 does before x2, and a before b. */
    private static boolean comesBefore(String name, String next) {
        return name.length() == 1
                ? next.length() == 1 && next.charAt(0) == name.charAt(0) + 1
                : !name.equals(next) && name.replaceAll("\\d++", "0").equals(next.replaceAll("\\d++", "0"));
    }

    /** Whether these are an empty corner and the numbers of the columns, counted from {@code first}. */
    static boolean numbersColumns(List<String> cells, long first) {
        return cells.size() > 1
                && cells.get(0).isEmpty()
                && IntStream.range(1, cells.size()).allMatch(j -> Numbers.count(cells.get(j)) == first + j - 1);
    }
}
