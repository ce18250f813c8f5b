package org.forces.fe.runtime;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Serves {@code GET /metrics} in Prometheus's text format, and nothing else. */
public final class MetricsServer implements AutoCloseable {
    private final HttpServer server;
    private final Supplier<List<Sample>> samples;

    public MetricsServer(InetSocketAddress address, Supplier<List<Sample>> samples) throws IOException {
        this.samples = samples;
        // The JDK's server has no limits unless these are set before it is first used.
        System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "64");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
        System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "60");
        server = HttpServer.create(address, 0);
        server.setExecutor(Thread::startVirtualThread);
        server.createContext("/", this::answer);
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!"/metrics".equals(exchange.getRequestURI().getPath())) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
            } else if (!exchange.getRequestMethod().equals("GET")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
            } else {
                byte[] body = text().getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private String text() {
        Map<String, StringBuilder> byMetric = new TreeMap<>();
        for (Sample sample : samples.get()) {
            byMetric.computeIfAbsent(
                            sample.metric(),
                            name -> new StringBuilder(
                                    "# TYPE " + name + (name.endsWith("_total") ? " counter\n" : " gauge\n")))
                    .append(sample.line());
        }
        return String.join("", byMetric.values());
    }
}
