package org.forces.system.tests.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.forces.ce.Association;
import org.forces.ce.Controller;
import org.forces.ce.Progress;
import org.forces.ce.deploy.Blueprint;
import org.forces.ce.deploy.DeployException;
import org.forces.ce.deploy.Deployer;
import org.forces.ce.deploy.Plan;
import org.forces.protocol.Ids;
import org.forces.testing.Checkout;
import org.forces.testing.Child;
import org.forces.testing.Forces;
import org.forces.testing.Result;
import org.forces.tml.Endpoint;
import org.forces.tml.TmlOptions;
import org.junit.jupiter.api.Test;

/** A CE in the box deploys to an FE on each host. */
class FleetTest extends Lab {
    private static final Path NEW = Checkout.path("examples/npu/fails-chunk-size.datapath");
    private static final String CE = "10.0.0.1:9899";

    /** Plans for both FEs, runs a command that cuts one off, and only then sends. It runs inside the box. */
    public static final class PartitionedDeploy {
        private PartitionedDeploy() {}

        public static void main(String[] arguments) throws IOException {
            try (Controller ce =
                    Controller.listen(Ids.FIRST_CE, Endpoint.parse(CE), TmlOptions.DEFAULT.withInsecure(true))) {
                List<Association> fes = ce.await(List.of(1, 2), Duration.ofSeconds(100), Progress.NONE);
                Blueprint design = Blueprint.read(Path.of(arguments[0]));
                List<Plan> plans = Deployer.plan(Map.of(fes.get(0), design, fes.get(1), design), Progress.NONE);
                Child.run("sh", "-c", arguments[1]).expectExit(0);
                ce.setPatience(Duration.ofSeconds(3));
                Deployer.apply(plans, Progress.NONE);
            } catch (DeployException e) {
                System.out.println(e.kind() + " " + e.holdings());
            }
        }
    }

    private Result forces(String command, Path design, String... more) {
        List<Object> words =
                new ArrayList<>(List.of(command, design, "--fe", "1,2", "--listen", CE, "--insecure", "--wait", 100));
        words.addAll(List.of(more));
        try (Child child = box.start(Forces.command(words.toArray()))) {
            return child.finish();
        }
    }

    @Test
    void oneRefusalOrOnePartitionLeavesAllOnTheOldDesign() {
        box.shell(
                "ip address add 10.0.0.1/32 dev lo; ip address add 10.0.1.1/24 dev p1; ip address add 10.0.2.1/24 dev p2");
        host1.shell("ip address add 10.0.1.2/24 dev eth; ip route add default via 10.0.1.1");
        host2.shell("ip address add 10.0.2.2/24 dev eth; ip route add default via 10.0.2.1");
        closing(host1.start(Forces.command("fe", "--id", 1, "--ce", CE, "--insecure")));
        closing(host2.start(Forces.command(
                "fe", "--id", 2, "--ce", CE, "--insecure", "--profile", NEW.resolveSibling("npu.feprofile"))));
        Path old = NEW.resolveSibling("police.datapath");
        forces("deploy", old, "--no-history").expectExit(0);

        String refusal = forces("deploy", NEW, "--no-history").expectExit(1).err();
        assertTrue(
                refusal.contains("FE 2 cannot run the design") && refusal.contains("all 2 FEs keep the old design"),
                refusal);

        ProcessBuilder partitioned = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Checkout.path("releng/launcher/jvm.options"),
                "-cp",
                System.getProperty("java.class.path"),
                PartitionedDeploy.class.getName(),
                NEW.resolveSibling("scan.datapath").toString(),
                "ip link set p2 down");
        assertEquals(
                "UNREACHABLE {1=OLD, 2=OLD}\n",
                closing(box.start(partitioned)).finish().expectExit(0).out());

        box.shell("ip link set p2 up");
        forces("diff", old).expectExit(0);
    }
}
