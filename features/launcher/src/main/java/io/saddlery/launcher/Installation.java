package io.saddlery.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** The folders and settings of the distribution that this jar belongs to. */
record Installation(File home, File deploy) {
    static Installation locate() throws IOException {
        File jar;
        try {
            jar = new File(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
        File home = new File(jar.getParentFile(), "..").getCanonicalFile();
        String named = System.getenv("SADDLE_DEPLOY");
        File deploy = named == null || named.isEmpty() ? new File(home, "deploy") : new File(named).getCanonicalFile();
        if (deploy.isFile()) {
            throw new IOException("SADDLE_DEPLOY must name a folder, but " + deploy + " is a file.");
        }
        return new Installation(home, deploy);
    }

    File etc() {
        return new File(home, "etc");
    }

    File bundles() {
        return new File(home, "bundles");
    }

    Properties settings(String name) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = new FileInputStream(new File(etc(), name))) {
            properties.load(in);
        }
        return properties;
    }

    /** A missing folder counts, so that the user is told about it. */
    boolean hasSomethingToDeploy() {
        return !deploy.isDirectory()
                || !names(etc(), ".cfg").isEmpty()
                || !names(deploy, ".cfg").isEmpty()
                || !names(deploy, ".jar").isEmpty()
                || !names(deploy, ".formula").isEmpty();
    }

    /** The sorted names, without the ending, of the files in a folder that have it. */
    static List<String> names(File folder, String ending) {
        List<String> names = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
            if (name.endsWith(ending)) {
                names.add(name.substring(0, name.length() - ending.length()));
            }
        }
        Collections.sort(names);
        return names;
    }
}
