package io.saddlery.shell.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A JSON object under construction. Numbers round-trip, and one that is not finite becomes null. */
public final class Json {
    private static final int FORMAT = 1;

    /** Untyped, since Gogo scripts read the same map. Only the typed methods below fill it. */
    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Keeps Jackson unloaded until JSON is asked for. */
    private static final class Writer {
        static final JSON JACKSON = JSON.builder(JsonFactory.builder()
                        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                        .addDecorator((factory, generator) -> new FiniteNumbers(generator))
                        .build())
                .build();
    }

    private static final class FiniteNumbers extends JsonGeneratorDelegate {
        FiniteNumbers(JsonGenerator generator) {
            super(generator);
        }

        @Override
        public void writeNumber(double value) throws IOException {
            if (Double.isFinite(value)) {
                super.writeNumber(value);
            } else {
                writeNull();
            }
        }

        @Override
        public void writeArray(double[] values, int from, int length) throws IOException {
            writeStartArray();
            for (int i = from; i < from + length; i++) {
                writeNumber(values[i]);
            }
            writeEndArray();
        }
    }

    /** A top-level object, which begins with the format version. */
    public static Json result() {
        return new Json().put("format", FORMAT);
    }

    public Json put(String key, String value) {
        return add(key, value);
    }

    public Json put(String key, boolean value) {
        return add(key, value);
    }

    public Json put(String key, long value) {
        return add(key, value);
    }

    public Json put(String key, double value) {
        return add(key, value);
    }

    public Json put(String key, OptionalDouble value) {
        return add(key, value.orElse(Double.NaN));
    }

    public Json put(String key, double[] values) {
        return add(key, values);
    }

    public Json put(String key, int[] values) {
        return add(key, values);
    }

    public Json put(String key, Json object) {
        return add(key, object.members);
    }

    public Json put(String key, Map<String, String> texts) {
        return add(key, new LinkedHashMap<>(texts));
    }

    public Json put(String key, List<Json> objects) {
        return add(key, objects.stream().map(Json::members).toList());
    }

    public Json putTexts(String key, List<String> texts) {
        return add(key, texts);
    }

    public Json putNull(String key) {
        return put(key, Double.NaN);
    }

    private Json add(String key, Object value) {
        members.put(key, value);
        return this;
    }

    /** The members as the plain values that Gogo scripts work with. */
    public Map<String, Object> members() {
        return new LinkedHashMap<>(members);
    }

    /** Writes the object as one line of UTF-8. */
    public void writeTo(OutputStream stream) throws IOException {
        Writer.JACKSON.write(members, stream);
        stream.write('\n');
    }

    /** The object on one line. */
    @Override
    public String toString() {
        try {
            return Writer.JACKSON.asString(members);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
