package org.masa.bench.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The memory of a Java process on Linux, in megabytes.
 *
 * @param live the heap after a full collection
 * @param resident all that it holds in memory, the native solver's too
 */
record Footprint(double live, double resident, int threads) {
    private static final double MEGABYTE = 1 << 20;

    static Footprint of(ProcessHandle process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        long live = find(
                "Total\\s+\\d+\\s+(\\d+)", new String(histogram.getInputStream().readAllBytes(), UTF_8));
        String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
        return new Footprint(live / MEGABYTE, find("VmRSS:\\s+(\\d+)", status) * 1024 / MEGABYTE, (int)
                find("Threads:\\s+(\\d+)", status));
    }

    private static long find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IllegalStateException("Expected " + pattern + " in: " + text);
        }
        return Long.parseLong(matcher.group(1));
    }

    /** Allows for the compiler's and the allocator's growth, which is far less than one kept parse for each edit. */
    boolean isLevelWith(Footprint earlier) {
        return live <= earlier.live + 5 && resident <= earlier.resident * 1.25;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.1f MB live, %.0f MB resident, %d threads", live, resident, threads);
    }
}
