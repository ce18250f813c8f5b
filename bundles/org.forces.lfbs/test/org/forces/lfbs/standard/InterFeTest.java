package org.forces.lfbs.standard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterFeTest {
    private static final String HEADER = "020000000002" + "020000000001" + "ed3e";
    private static final String MACS = "'DSTFE':'02:00:00:00:00:02','SRCFE':'02:00:00:00:00:01'";

    private static Harness ife(String moreFields) throws Exception {
        return new Harness(
                "IFE",
                "EgressInGroup[0] IngressInGroup[0] EgressInGroup[1]",
                "OUT1 OUT2 EXCEPTIONOUT",
                "IFETable[0]={" + MACS + moreFields + "}");
    }

    @Test
    void metadataCrossesAsPaddedTlvs() throws Exception {
        try (Harness ife = ife("")) {
            String frame = ife.pass("abcdef", 5, 0x0800, 10, 77).hex();
            assertEquals(HEADER + "0012" + "0005000608000000" + "000a00080000004d" + "abcdef", frame);
            ife.inject(1, frame);
            Harness.Emitted back = ife.next();
            assertEquals(
                    "OUT2 abcdef 2048 77",
                    back.port() + " " + back.hex() + " " + back.number(5) + " " + back.number(10));
            assertEquals("[{bytes:38,packets:2,errors:0}]", ife.read("IFEStats"));
        }
    }

    @Test
    void theFilterListIsAWhitelistBothWays() throws Exception {
        try (Harness ife = ife(",'MetaFilterList':[10],'StatId':4")) {
            assertEquals(
                    HEADER + "000a" + "000a00080000004d" + "ab",
                    ife.pass("ab", 5, 0x0800, 10, 77).hex());
            assertEquals("EXCEPTIONOUT 3", ife.pass("ab", 5, 0x0800).verdict());
            ife.inject(1, HEADER + "0012" + "0005000608000000" + "000a00080000004d" + "ab");
            assertEquals(Set.of(10), ife.next().metadata().keySet());
            assertEquals("{4:{bytes:35,packets:3,errors:2}}", ife.read("IFEStats"));
            ife.inject(2, "ab");
            assertEquals("EXCEPTIONOUT 3", ife.next().verdict(), "an input with no row");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0000", "00ff", "0006000a0000", "0006000a0008", "000400000000"})
    void aMalformedFrameIsAnExceptionAndStaysWhole(String metadata) throws Exception {
        try (Harness ife = ife("")) {
            ife.inject(1, HEADER + metadata);
            Harness.Emitted out = ife.next();
            assertEquals("EXCEPTIONOUT 0 " + HEADER + metadata, out.verdict() + " " + out.hex());
        }
    }
}
