package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LicensesIT {
    private static Map<String, byte[]> entries(InputStream archive) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(archive)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static String fileName(String entry) {
        return entry.substring(entry.lastIndexOf('/') + 1);
    }

    /** Asserts that the library's folder holds a licence, and each notice that its jar carries. */
    private static void assertCovered(
            Map<String, byte[]> files, String licenses, String jar, Map<String, byte[]> inside) {
        String folder = licenses + fileName(jar).replaceAll("(-[\\d.]+)?\\.jar$", "") + "/";
        assertThat(files.keySet()).as(jar).anyMatch(name -> name.startsWith(folder + "LICENSE"));
        inside.forEach((name, text) -> {
            if (name.matches("(META-INF/)?[^/]*(LICENSE|NOTICE|THIRD-PARTY)[^/]*")) {
                assertThat(files.get(folder + fileName(name)))
                        .as("%s of %s", name, jar)
                        .isEqualTo(text);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"distribution, zip, saddlery/licenses/, 21", "karaf, kar, licenses/, 8"})
    void everyLibraryComesWithItsLicenceAndNotices(String module, String type, String licenses, int libraries)
            throws IOException {
        Map<String, byte[]> files = entries(Files.newInputStream(
                Saddle.ROOT.resolve("features/" + module + "/target/saddlery-" + Saddle.VERSION + "." + type)));
        List<String> covered = new ArrayList<>();
        for (String jar :
                files.keySet().stream().filter(name -> name.endsWith(".jar")).toList()) {
            Map<String, byte[]> bundle = entries(new ByteArrayInputStream(files.get(jar)));
            if (!fileName(jar).startsWith("saddlery-")) {
                assertCovered(files, licenses, jar, bundle);
                covered.add(jar);
                continue;
            }
            for (String embedded : bundle.keySet().stream()
                    .filter(name -> name.endsWith(".jar"))
                    .toList()) {
                Map<String, byte[]> library = entries(new ByteArrayInputStream(bundle.get(embedded)));
                assertCovered(files, licenses, embedded, library);
                assertCovered(bundle, "META-INF/licenses/", embedded, library);
                assertThat(new Manifest(new ByteArrayInputStream(bundle.get(JarFile.MANIFEST_NAME)))
                                .getMainAttributes()
                                .getValue("Bundle-License"))
                        .contains("META-INF/licenses/" + fileName(embedded).replace(".jar", "/"));
                covered.add(embedded);
            }
        }
        assertThat(covered).hasSizeGreaterThanOrEqualTo(libraries);
        assertThat(files).containsKey(licenses + "saddlery/LICENSE");
    }
}
