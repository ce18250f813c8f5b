package org.forces.bench.datapath;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A C loop over Vectorscan on one core, which does nothing else: it scans the frames where they lie, with the
 * signatures' own text, and counts each signature once a frame.
 */
final class BareVectorscan implements Contender {
    private static final String SOURCE = """
            #include <hs/hs.h>
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #include <time.h>

            enum { MOST = 100000 };
            static const char *patterns[MOST];
            static unsigned flags[MOST], ids[MOST];
            static long counts[MOST];

            static int on_match(unsigned id, unsigned long long from, unsigned long long to, unsigned f, void *found) {
              counts[id]++;
              *(int *)found = 1;
              return 0;
            }

            static double now(void) {
              struct timespec t;
              clock_gettime(CLOCK_MONOTONIC, &t);
              return t.tv_sec + t.tv_nsec / 1e9;
            }

            /* Arguments: PATTERNS FRAMES SIZE COUNT. Each line of input is the length of a turn, in seconds. */
            int main(int argc, char **argv) {
              unsigned n = 0, size = atoi(argv[3]), count = atoi(argv[4]), stride = (size + 63) & ~63u;
              char line[8192], *frames = aligned_alloc(64, (size_t)stride * count);
              for (FILE *in = fopen(argv[1], "r"); n < MOST && fgets(line, sizeof line, in); n++) {
                patterns[n] = strndup(line, strcspn(line, "\\n"));
                flags[n] = HS_FLAG_SINGLEMATCH;
                ids[n] = n;
              }
              FILE *in = fopen(argv[2], "rb");
              for (unsigned i = 0; i < count; i++)
                if (fread(frames + (size_t)i * stride, size, 1, in) != 1) return 1;
              hs_database_t *database;
              hs_compile_error_t *error;
              hs_scratch_t *scratch = NULL;
              if (hs_compile_multi(patterns, flags, ids, n, HS_MODE_BLOCK, NULL, &database, &error)) {
                puts(error->message);
                return 1;
              }
              if (hs_alloc_scratch(database, &scratch)) return 1;
              puts("ready");
              for (double seconds; fflush(stdout), scanf("%lf", &seconds) == 1;) {
                long scanned = 0, matched = 0;
                double start = now();
                do {
                  for (unsigned i = 0; i < count; i++, scanned++) {
                    int found = 0;
                    if (hs_scan(database, frames + (size_t)i * stride, size, 0, scratch, on_match, &found)) return 1;
                    matched += found;
                  }
                } while (now() - start < seconds);
                printf("%ld %ld %.9f\\n", scanned, matched, now() - start);
              }
            }
            """;

    private final TextFrames traffic;
    private final Process process;
    private final BufferedReader output;
    private final Writer input;

    BareVectorscan(Path parent, Signatures signatures, TextFrames traffic)
            throws IOException, InterruptedException, Unavailable {
        this.traffic = traffic;
        Path folder = Files.createTempDirectory(parent, "vectorscan");
        String binary = folder.resolve("loop").toString();
        Path source = Files.writeString(folder.resolve("loop.c"), SOURCE);
        try {
            Programs.run(List.of("cc", "-O3", source.toString(), "-o", binary, "-lhs"));
        } catch (IOException failure) {
            throw new Unavailable("it needs the packages libvectorscan-dev and gcc");
        }
        Path patterns = Files.write(folder.resolve("patterns"), signatures.patterns());
        Path frames = folder.resolve("frames");
        try (OutputStream out = Files.newOutputStream(frames)) {
            for (byte[] frame : traffic.frames()) {
                out.write(frame);
            }
        }
        process = new ProcessBuilder(
                        binary,
                        patterns.toString(),
                        frames.toString(),
                        "" + TextFrames.SIZE,
                        "" + traffic.frames().size())
                .redirectErrorStream(true)
                .start();
        output = process.inputReader();
        input = process.outputWriter();
        answer("ready");
    }

    @Override
    public double turn(Duration length) throws IOException {
        input.write(length.toNanos() / 1e9 + "\n");
        input.flush();
        String[] figures = answer("\\d+ \\d+ [\\d.]+").split(" ");
        long scanned = Long.parseLong(figures[0]);
        if (Long.parseLong(figures[1]) != traffic.matchesAmong(scanned)) {
            throw new IOException(
                    "the C loop found " + figures[1] + " matches in " + scanned + " frames, which is wrong");
        }
        return scanned / Double.parseDouble(figures[2]) / 1e6;
    }

    @Override
    public void close() {
        process.destroy();
    }

    private String answer(String form) throws IOException {
        String line = String.valueOf(output.readLine());
        if (!line.matches(form)) {
            throw new IOException("the C loop over Vectorscan failed: " + line);
        }
        return line;
    }
}
