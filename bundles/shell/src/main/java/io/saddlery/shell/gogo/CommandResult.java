package io.saddlery.shell.gogo;

import io.saddlery.api.InvalidInputException;
import io.saddlery.shell.command.Dispatcher;
import io.saddlery.shell.output.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a command returns in Gogo. After {@code r = find biggs}, {@code $r} prints it again, {@code $r get energy} reads
 * a member of its JSON, and {@code --from $r} starts from its position.
 */
public final class CommandResult {
    private final Dispatcher.Ending ending;
    private final String text;

    CommandResult(Dispatcher.Ending ending, String text) {
        this.ending = ending;
        this.text = text;
    }

    /** The exit code that the command would have had in a terminal. */
    public int exitCode() {
        return ending.exitCode();
    }

    /** A member of the last result, by its name in the JSON. */
    public Object get(String member) {
        Map<String, Object> last = ending.results().isEmpty()
                ? Map.of()
                : ending.results().get(ending.results().size() - 1).members();
        Object value = last.get(member);
        if (value == null) {
            throw new InvalidInputException("The result has no '" + member + "'; it has " + last.keySet() + ".");
        }
        // Gogo can neither print nor index an array of primitives.
        return value instanceof double[] numbers
                ? Arrays.stream(numbers).boxed().toList()
                : value;
    }

    /** The members of every result: one map for each frame of the start. */
    public List<Map<String, Object>> results() {
        return ending.results().stream().map(Json::members).toList();
    }

    /** Every result as one line of JSON. */
    public String json() {
        return ending.results().stream().map(Json::toString).collect(Collectors.joining("\n"));
    }

    @Override
    public String toString() {
        return text;
    }
}
