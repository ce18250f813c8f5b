package org.forces.system.tests.ce;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forces.engine.traffic.Frames;
import org.forces.protocol.Bytes;

/**
 * A design with every table that is searched by key or in order, which is edited as people edit one, and traffic that
 * meets its rows. Each choice shows in what leaves by ports 2 and 3.
 */
final class RandomRouter {
    private static final int KEYS = 40;
    private static final int HOPS = 4;

    private static final String LINKS = """
            p1.EtherPHYOut mac.EtherPktsIn, mac.NormalPathOut rules.PktsIn, mac.L2BridgingPathOut copy.PktsIn,
            rules.PktsOut meter.PktsIn, meter.PktsOut classify.EtherPktsIn, classify.ClassifyOut[0] v4.ValidatePktsIn,
            classify.ClassifyOut[1] v6.ValidatePktsIn, v4.IPv4UnicastOut routes4.PktsIn, v6.IPv6UnicastOut routes6.PktsIn,
            routes4.NormalOut hop4.PktsIn, routes6.NormalOut hop6.PktsIn, hop4.SuccessOut[0] encap.EncapIn,
            hop6.SuccessOut[0] encap.EncapIn, encap.SuccessOut byVlan.PktsIn, byVlan.PktsOut[0] p2.EtherPHYIn,
            byVlan.PktsOut[1] p3.EtherPHYIn, byVlan.ExceptionOut p2.EtherPHYIn, copy.PktsOut p2.EtherPHYIn""";

    private final Random random;
    private final List<Table> tables;

    /** Rows are kept as their keys, of which a row for the same packets can be made again. */
    private final class Table {
        private record Row(int key, String text) {}

        final String path;
        private final IntFunction<String> maker;
        private final boolean allowsTwins;
        private final List<Row> rows = new ArrayList<>();

        Table(String path, boolean allowsTwins, IntFunction<String> maker) {
            this.path = path;
            this.allowsTwins = allowsTwins;
            this.maker = maker;
            refill();
        }

        void edit() {
            int at = random.nextInt(rows.size());
            int key = rows.get(at).key;
            switch (random.nextInt(8)) {
                case 0 -> refill();
                case 1 -> Collections.shuffle(rows, random);
                case 2 -> Collections.swap(rows, at, random.nextInt(rows.size()));
                case 3 -> rows.set(at, row(key));
                case 4 -> rows.remove(rows.size() > 1 ? rows.get(at) : null);
                case 5 -> add(random.nextInt(KEYS));
                default -> add(key);
            }
        }

        String xml() {
            return rows.stream()
                    .map(Row::text)
                    .collect(Collectors.joining(",", "<set path='" + path + "'>[", "]</set>"));
        }

        private void refill() {
            rows.clear();
            IntStream.range(0, KEYS).filter(_ -> random.nextInt(10) > 0).forEach(key -> rows.add(row(key)));
        }

        private void add(int key) {
            if (allowsTwins || rows.stream().noneMatch(row -> row.key == key)) {
                rows.add(random.nextInt(Math.min(rows.size(), 3)), row(key));
            }
        }

        private Row row(int key) {
            return new Row(key, "{" + maker.apply(key).replace('\'', '"') + "}");
        }
    }

    RandomRouter(long seed) {
        random = new Random(seed);
        tables = List.of(
                new Table(
                        "Rules",
                        true,
                        key -> "'DstPort': %d, 'DstPortMax': %d, 'FlowClass': %d"
                                .formatted(key + 1, key + 1 + random.nextInt(4), random.nextInt(KEYS))),
                new Table("Rates", true, _ -> "'CIR': 1, 'CBS': " + (100 + random.nextInt(900))),
                new Table(
                        "VlanInputTable",
                        true,
                        key -> "'IncomingPortID': 1, 'VlanID': %d, 'LogicalPortID': %d"
                                .formatted(key + 1, random.nextInt(KEYS / 2))),
                new Table(
                        "EtherDispatchTable",
                        true,
                        key -> "'LogicalPortID': %d, 'EtherType': %d, 'LFBOutputSelectIndex': %d"
                                .formatted(
                                        key / 2, key % 2 == 0 ? 0x0800 : 0x86DD, random.nextInt(8) == 0 ? 2 : key % 2)),
                new Table(
                        "IPv4PrefixTable",
                        true,
                        key -> route("IPv4", "10." + key / 2 * 2 + ".0.", key % 2 == 0 ? 15 : 26)),
                new Table(
                        "IPv6PrefixTable",
                        true,
                        key -> route("IPv6", "2001:db8:%x::".formatted(key / 2 * 2), key % 2 == 0 ? 47 : 122)),
                new Table(
                        "MetadataDispatchTable",
                        false,
                        key -> "'MetadataValue': %d, 'OutputIndex': %d".formatted(key + 1, random.nextInt(2))));
    }

    /** Edits the tables, and gives the design with its LFBs and links in a new order. */
    String next() {
        tables.stream().filter(_ -> random.nextInt(4) > 0).forEach(Table::edit);
        String up = "<set path='AdminStatus'>Up</set>";
        List<String> lfbs = new ArrayList<>(List.of(
                lfb("p1", "EtherPHYCop", 1, up),
                lfb("p2", "EtherPHYCop", 2, up),
                lfb("p3", "EtherPHYCop", 3, up),
                lfb(
                        "mac",
                        "EtherMACIn",
                        1,
                        up + "<set path='PromiscuousMode'>true</set>" + maybe("L2BridgingPathEnable")),
                lfb("copy", "Ext-Counter", 1 + random.nextInt(2), ""),
                lfb("rules", "Ext-Classifier", 1, table("Rules")),
                lfb("meter", "Ext-Meter", 1, table("Rates") + maybe("DropRed")),
                lfb("classify", "EtherClassifier", 1, table("VlanInputTable") + table("EtherDispatchTable")),
                lfb("v4", "IPv4Validator", 1, ""),
                lfb("v6", "IPv6Validator", 1, ""),
                lfb("routes4", "IPv4UcastLPM", 1, table("IPv4PrefixTable")),
                lfb("routes6", "IPv6UcastLPM", 1, table("IPv6PrefixTable")),
                lfb("hop4", "IPv4NextHop", 1, byHop("IPv4NextHopTable", "{\"MediaEncapInfoIndex\": %d}")),
                lfb("hop6", "IPv6NextHop", 1, byHop("IPv6NextHopTable", "{\"MediaEncapInfoIndex\": %d}")),
                lfb("encap", "EtherEncap", 1, byHop("EncapTable", "{\"DstMac\": \"02:00:00:00:00:0%d\"}")),
                lfb(
                        "byVlan",
                        "BasicMetadataDispatch",
                        1,
                        "<set path='MetadataID'>6</set>" + table("MetadataDispatchTable"))));
        List<String> links = new ArrayList<>();
        for (String link : LINKS.split(",\\s+")) {
            links.add("<link from='%s' to='%s'/>".formatted((Object[]) link.split(" ")));
        }
        Collections.shuffle(lfbs, random);
        Collections.shuffle(links, random);
        return "<datapath name='random'>" + String.join("\n", lfbs) + String.join("\n", links) + "</datapath>";
    }

    /** Tagged frames of both families, to addresses inside and outside the longer prefixes. */
    List<Bytes> traffic() {
        List<Bytes> frames = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            int network = 2 * random.nextInt(KEYS / 2);
            int host = 1 + random.nextInt(126);
            byte[] plain = i % 2 == 0
                    ? Frames.udp(
                            0x0A630001, 0x0A000000 | network << 16 | host, 1 + random.nextInt(KEYS), 64, new byte[8])
                    : HexFormat.of()
                            .parseHex("02".repeat(12) + "86dd6000000000003b40" + "20010db8ffff" + "0".repeat(19) + "1"
                                    + "20010db8%04x%020x".formatted(network, host));
            frames.add(Bytes.wrap(ByteBuffer.allocate(plain.length + 4)
                    .put(plain, 0, 12)
                    .putInt(0x8100_0001 + random.nextInt(KEYS))
                    .put(plain, 12, plain.length - 12)
                    .array()));
        }
        return frames;
    }

    /** Its address has bits past the length. */
    private String route(String family, String network, int length) {
        return "'%sAddress': '%s%d', 'Prefixlen': %d, 'HopSelector': %d"
                .formatted(family, network, random.nextInt(40), length, random.nextInt(HOPS));
    }

    private String maybe(String flag) {
        return random.nextBoolean() ? "<set path='" + flag + "'>true</set>" : "";
    }

    private String table(String path) {
        return tables.stream()
                .filter(table -> table.path.equals(path))
                .findFirst()
                .orElseThrow()
                .xml();
    }

    private static String byHop(String path, String row) {
        return IntStream.range(0, HOPS)
                .mapToObj(row::formatted)
                .collect(Collectors.joining(",", "<set path='" + path + "'>[", "]</set>"));
    }

    private static String lfb(String name, String className, int instance, String values) {
        return "<lfb name='%s' class='%s' instance='%d'>%s</lfb>".formatted(name, className, instance, values);
    }
}
