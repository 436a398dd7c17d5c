package io.saddlery.cluster;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.osgi.service.log.Logger;

/** Sends what Hazelcast logs to the Log Service, instead of to the user's terminal. */
final class LogBridge extends Handler {
    private final java.util.logging.Logger source = java.util.logging.Logger.getLogger("com.hazelcast");
    private final Logger target;

    LogBridge(Logger target) {
        this.target = target;
        source.setUseParentHandlers(false);
        source.addHandler(this);
    }

    @Override
    public void publish(LogRecord record) {
        String thrown = record.getThrown() == null ? "" : " " + record.getThrown();
        // Its warnings are tuning advice and routine departures, which the notices cover.
        if (record.getLevel().intValue() >= Level.SEVERE.intValue()) {
            target.warn("{}{}", record.getMessage(), thrown);
        } else {
            target.info("{}{}", record.getMessage(), thrown);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        // The terminal stays cut off, as Hazelcast stops after this bundle and logs that too.
        source.removeHandler(this);
    }
}
