package io.saddlery.shell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A JSON object under construction. Numbers round-trip, and one that is not finite becomes null. */
final class Json {
    private static final int FORMAT = 1;

    private final Map<String, Member> members = new LinkedHashMap<>();

    private interface Emitter {
        void emit(JsonGenerator out) throws IOException;
    }

    /** A value as Gogo sees it, and the way to write it. */
    private record Member(Object value, Emitter emitter) {}

    /** Keeps Jackson unloaded until JSON is asked for. */
    private static final class Writer {
        static final JsonFactory FACTORY = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    }

    /** A top-level object, which begins with the format version. */
    static Json result() {
        return new Json().put("format", FORMAT);
    }

    Json put(String key, String value) {
        return add(key, value, out -> out.writeString(value));
    }

    Json put(String key, boolean value) {
        return add(key, value, out -> out.writeBoolean(value));
    }

    Json put(String key, long value) {
        return add(key, value, out -> out.writeNumber(value));
    }

    Json put(String key, double value) {
        return add(key, value, out -> number(out, value));
    }

    Json put(String key, OptionalDouble value) {
        return put(key, value.orElse(Double.NaN));
    }

    Json putNull(String key) {
        return put(key, Double.NaN);
    }

    Json put(String key, double[] values) {
        return add(key, values, out -> {
            out.writeStartArray();
            for (double value : values) {
                number(out, value);
            }
            out.writeEndArray();
        });
    }

    Json put(String key, int[] values) {
        return add(key, values, out -> out.writeArray(values, 0, values.length));
    }

    Json put(String key, Json object) {
        return add(key, object.members(), object::emit);
    }

    Json put(String key, Map<String, String> texts) {
        Json object = new Json();
        texts.forEach(object::put);
        return put(key, object);
    }

    Json put(String key, List<Json> objects) {
        return add(key, objects.stream().map(Json::members).toList(), out -> {
            out.writeStartArray();
            for (Json object : objects) {
                object.emit(out);
            }
            out.writeEndArray();
        });
    }

    Json putTexts(String key, List<String> texts) {
        return add(key, texts, out -> out.writeArray(texts.toArray(new String[0]), 0, texts.size()));
    }

    /** The members as the plain values that Gogo scripts work with. */
    Map<String, Object> members() {
        Map<String, Object> plain = new LinkedHashMap<>();
        for (Map.Entry<String, Member> member : members.entrySet()) {
            plain.put(member.getKey(), member.getValue().value());
        }
        return plain;
    }

    /** Writes the object as one line of UTF-8. */
    void writeTo(OutputStream stream) throws IOException {
        try (JsonGenerator out = Writer.FACTORY.createGenerator(stream)) {
            emit(out);
            out.writeRaw('\n');
        }
    }

    /** The object on one line. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = Writer.FACTORY.createGenerator(text)) {
            emit(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private Json add(String key, Object value, Emitter emitter) {
        members.put(key, new Member(value, emitter));
        return this;
    }

    private void emit(JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (Map.Entry<String, Member> member : members.entrySet()) {
            out.writeFieldName(member.getKey());
            member.getValue().emitter().emit(out);
        }
        out.writeEndObject();
    }

    private static void number(JsonGenerator out, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumber(value);
        } else {
            out.writeNull();
        }
    }
}
