package io.saddlery.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads the XML parser on another core while Felix starts: Declarative Services needs it next. */
final class WarmUp implements Runnable {
    private WarmUp() {}

    static void begin() {
        Thread thread = new Thread(new WarmUp(), "Warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            byte[] document = "<?xml version='1.0' encoding='UTF-8'?><a b='c'/>".getBytes(StandardCharsets.UTF_8);
            factory.newSAXParser().parse(new ByteArrayInputStream(document), new DefaultHandler());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            // Declarative Services will meet the same failure, and report it.
        }
    }
}
