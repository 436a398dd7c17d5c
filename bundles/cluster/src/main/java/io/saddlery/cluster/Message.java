package io.saddlery.cluster;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/**
 * All that goes between coordinator and worker, either way: a format number, a verb, a text and byte strings. Hazelcast
 * calls a request on the worker, and sends back the reply.
 */
final class Message implements IdentifiedDataSerializable, Callable<Message> {
    static final int FACTORY = 0x5add;

    private static final int FORMAT = 1;
    private static final int TYPE = 1;

    /** Sent by name. A request's text is the job's id. */
    enum Verb {
        /** Request: get ready for the job in the one item. */
        OPEN,
        /** Request: make these searches. */
        SEARCH,

        /** Reply: the outcomes, or for {@link #OPEN} the number of threads as text. */
        DONE,
        /** Reply: this worker cannot serve the job, for the reason in the text. */
        REFUSED,
        /** Reply: no worker could, as the search itself is misuse. */
        MISUSE,
        /** Reply: the worker has dropped the job, for the reason in the text, and may be asked to open it again. */
        LOST
    }

    private final UnaryOperator<Message> handler;
    private int format = FORMAT;
    private Verb verb = Verb.REFUSED;
    private String text = "";
    private List<byte[]> items = List.of();

    /** An empty message, to be read and then answered by the handler. */
    Message(UnaryOperator<Message> handler) {
        this.handler = handler;
    }

    Message(Verb verb, String text, List<byte[]> items) {
        this(UnaryOperator.identity());
        this.verb = verb;
        this.text = text;
        this.items = items;
    }

    Message(Verb verb, String text) {
        this(verb, text, List.of());
    }

    Verb verb() {
        return verb;
    }

    String text() {
        return text;
    }

    List<byte[]> items() {
        return items;
    }

    @Override
    public Message call() {
        return format == FORMAT ? handler.apply(this) : new Message(verb, text);
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return TYPE;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeInt(FORMAT);
        out.writeString(verb.name());
        out.writeString(text);
        out.writeInt(items.size());
        for (byte[] item : items) {
            out.writeByteArray(item);
        }
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        format = in.readInt();
        if (format != FORMAT) {
            text = "Messages in format " + format + " met a Saddlery that reads format " + FORMAT + ".";
            return;
        }
        verb = Verb.valueOf(in.readString());
        text = Objects.requireNonNull(in.readString());
        items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(Objects.requireNonNull(in.readByteArray()));
        }
    }
}
