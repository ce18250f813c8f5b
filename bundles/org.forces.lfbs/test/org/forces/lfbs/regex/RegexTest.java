package org.forces.lfbs.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.forces.lfbs.regex.Scan.Engine;
import org.forces.lfbs.runtime.Player.Frame;
import org.forces.lfbs.runtime.Refusal;
import org.forces.model.files.Designs;
import org.forces.patterns.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegexTest {
    private static final String MACS = "020000000001020000000002";
    private static final String V6_ADDRESSES = "20010db8".repeat(8);
    private static final String UDP = "04d2005000000000";
    private static final String TCP_WITH_OPTIONS = "04d20050000000010000000060180fff0000000001010101";
    private static final String GET = HexFormat.of().formatHex("GET /x".getBytes(StandardCharsets.US_ASCII));

    @ParameterizedTest
    @EnumSource
    void textIsItsUtf8BytesAndOnlyAsciiHasCases(Engine engine) throws Exception {
        try (Scan scan = Scan.whole(engine, List.of("caf\u00e9", "(?i)\\xfc\\xe8id"))) {
            assertEquals(
                    List.of("caf\u00e9", "\u00dc\u00c8id"),
                    scan.pass(List.of("un caf\u00c3\u00a9", "caf\u00e9", "\u00fc\u00e8ID", "\u00dc\u00c8id")));
            assertEquals(List.of(1, 1), scan.counts());
        }
    }

    @ParameterizedTest
    @EnumSource
    void dollarAndSpaceFollowTheSyntax(Engine engine) throws Exception {
        List<String> texts = List.of("the end\n", "a\13b");
        try (Scan re2 = Scan.whole(engine, List.of("end$", "a\\sb"));
                Scan pcre = Scan.whole(engine, List.of("/end$/", "/a\\sb/"), "Syntax", "Signature")) {
            assertEquals(texts, re2.pass(texts));
            assertEquals(List.of(), pcre.pass(texts));
        }
    }

    @ParameterizedTest
    @EnumSource
    void countsAboveAThousandAreExact(Engine engine) throws Exception {
        List<String> patterns = List.of("USER [^\\n]{1024}", "<a{1500,2500}>", "<(ab){1200,}>", "x(y?){9000}z");
        try (Scan scan = Scan.whole(engine, patterns)) {
            scan.pass(Stream.of(
                            Stream.of(1023, 1024).map(count -> "USER " + "-".repeat(count) + "\n"),
                            Stream.of(1499, 1500, 2500, 2501).map(count -> "<" + "a".repeat(count) + ">"),
                            Stream.of(1199, 1200, 3000).map(count -> "<" + "ab".repeat(count) + ">"),
                            Stream.of("xyyz"))
                    .flatMap(texts -> texts)
                    .toList());
            assertEquals(List.of(1, 2, 2, 1), scan.counts());
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePayloadIsWhatFollowsTheTcpOrUdpHeader(Engine engine) throws Exception {
        List<String> requests = frames(
                MACS + "0800" + ipv4(17, 0, UDP + GET) + "0000000000",
                MACS + "88a8000181000002" + "0800" + ipv4(6, 0, TCP_WITH_OPTIONS + GET),
                MACS + "86dd" + ipv6(6, TCP_WITH_OPTIONS + GET),
                MACS + "81000002" + "86dd" + ipv6(0, "2c00010400000000" + "1100000100000007" + UDP + GET));
        List<String> laterFragments =
                frames(MACS + "0800" + ipv4(17, 185, GET), MACS + "86dd" + ipv6(44, "1100010000000007" + GET));
        List<String> others = frames(
                MACS + "0800" + ipv4(1, 0, UDP + GET),
                MACS + "0806" + GET,
                GET,
                MACS + "0800" + ipv4(6, 0, "04d2" + GET),
                MACS + "86dd" + ipv6(0, "11ff" + GET));
        List<String> all = Stream.of(requests, laterFragments, others)
                .flatMap(List::stream)
                .toList();
        List<String> patterns = List.of("^GET /x$", "GET", "\\x04\\xd2");
        try (Scan whole = Scan.whole(engine, patterns, "From", "Payload");
                Scan chunks = Scan.chunks(engine, 16, patterns, "From", "Payload")) {
            for (Scan scan : List.of(whole, chunks)) {
                assertEquals(others, scan.pass(all));
                assertEquals(List.of(4, 6, 0), scan.counts());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void chunksOfChunksSeeTheirNeighboursEvenAfterAnLfbHasCopiedThem(Engine engine) throws Exception {
        String design = """
                <datapath>
                  <lfb name="in" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
                  <lfb name="out" class="EtherPHYCop"><set path="AdminStatus">Up</set></lfb>
                  <lfb name="s" class="Ext-Splitter"><set path="ParallelType">Split</set><set path="ChunkSize">48</set></lfb>
                  <lfb name="ttl" class="Ext-IPv4TTLDecrement"/>
                  <lfb name="t" class="Ext-NestedSplitter"><set path="ParallelType">Split</set><set path="ChunkSize">16</set></lfb>
                  <lfb name="it" class="Ext-Regex"/>
                  <lfb name="n" class="Ext-NestedMerger"/>
                  <lfb name="m" class="Ext-Merger"/>
                  <link from="in.EtherPHYOut" to="s.SplitterIn"/>
                  <link from="s.SplitterOut[0]" to="ttl.PktsIn"/>
                  <link from="ttl.PktsOut" to="t.SplitterIn"/>
                  <link from="ttl.ExceptionOut" to="t.SplitterIn"/>
                  <link from="t.SplitterOut[0]" to="it.PktsIn"/>
                  <link from="it.PktsOut" to="n.MergerIn[0]"/>
                  <link from="n.MergerOut" to="m.MergerIn[0]"/>
                  <link from="m.MergerOut" to="out.EtherPHYIn"/>
                </datapath>""";
        var graph = Designs.parse(design, Path.of("nested.datapath")).graph();
        List<String> patterns = List.of("(?s)^.{22}\\x3f.{19}GET /x", "/xGET /x$", "x$", "x\\b");
        try (Scan scan = new Scan(engine, graph, patterns)) {
            scan.pass(frames(MACS + "0800" + ipv4(17, 0, UDP + GET + GET)));
            assertEquals(List.of(1, 1, 1, 1), scan.counts());
        }
    }

    @Test
    void everyMatchingPatternCountsAndTheLowestRowIsTheMetadata() throws Exception {
        try (Scan scan =
                Scan.whole(Engine.VECTORSCAN, List.of("none", "HTTP", "/admin", "GET"), "DropOnMatch", "false")) {
            Frame request = new Frame(0, "GET /admin HTTP/1.1".getBytes(StandardCharsets.US_ASCII));
            assertEquals(List.of(1), scan.player.metadataOf(0x8000_0001, List.of(request)));
            assertEquals(List.of(0, 1, 1, 1), scan.counts());
        }
    }

    @Test
    void aRefusedChangeLeavesTheOldPatternsAtWork() throws Exception {
        try (Scan scan = Scan.whole(Engine.VECTORSCAN, List.of("a"))) {
            Refusal refusal = assertThrows(Refusal.class, () -> scan.player.set("it", "Syntax", "Signature"));
            assertTrue(refusal.getMessage().contains("bad pattern \"a\": a signature is"), refusal::getMessage);
            assertEquals(List.of("b"), scan.pass(List.of("a", "b")));
        }
    }

    @Test
    void equalPatternsShareOneCompiledSetWhileAnyUsesIt() {
        var key = new PatternSet.Key(List.of("shared"), Syntax.RE2, true);
        PatternSet first;
        try (Searcher one = new Searcher(key, new Window());
                Searcher other = new Searcher(new PatternSet.Key(List.of("shared"), Syntax.RE2, true), new Window())) {
            first = one.set;
            assertSame(first, other.set);
        }
        try (Searcher later = new Searcher(key, new Window())) {
            assertNotSame(first, later.set);
        }
    }

    private static String ipv4(int protocol, int fragmentOffset, String payload) {
        return "4500%04x0000%04x40%02x0000c0000201c0000202"
                        .formatted(20 + payload.length() / 2, fragmentOffset, protocol)
                + payload;
    }

    private static String ipv6(int nextHeader, String payload) {
        return "60000000%04x%02x40".formatted(payload.length() / 2, nextHeader) + V6_ADDRESSES + payload;
    }

    private static List<String> frames(String... hex) {
        return Stream.of(hex)
                .map(each -> new String(HexFormat.of().parseHex(each), StandardCharsets.ISO_8859_1))
                .toList();
    }
}
