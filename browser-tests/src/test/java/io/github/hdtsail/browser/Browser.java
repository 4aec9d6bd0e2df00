package io.github.hdtsail.browser;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through the chromedriver on the PATH. */
final class Browser implements AutoCloseable {
    private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String session;

    Browser() throws Exception {
        Path log = Files.createTempFile(Path.of("target"), "chromedriver", ".log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            session = "http://127.0.0.1:" + awaitPort(log) + "/session";
            Object options =
                    Map.of("goog:chromeOptions", Map.of("args", arguments()), "timeouts", Map.of("implicit", 20_000));
            JsonElement created = send("POST", "", Map.of("capabilities", Map.of("alwaysMatch", options)));
            session += "/" + created.getAsJsonObject().get("sessionId").getAsString();
        } catch (IOException e) {
            driver.destroy();
            throw e;
        }
    }

    void open(String url) throws Exception {
        send("POST", "/url", Map.of("url", url));
    }

    /** Lays pages out for a screen of this size, which may be narrower than any window. */
    void emulateScreen(int width, int height) throws Exception {
        Object screen = Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false);
        send("POST", "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    }

    void click(String selector) throws Exception {
        send("POST", element(selector) + "/click", Map.of());
    }

    void type(String selector, String text) throws Exception {
        String field = element(selector);
        send("POST", field + "/clear", Map.of());
        send("POST", field + "/value", Map.of("text", text));
    }

    /** Runs JavaScript, which finds the values in {@code arguments}. */
    JsonElement run(String script, Object... values) throws Exception {
        return send("POST", "/execute/sync", Map.of("script", script, "args", List.of(values)));
    }

    /** Waits until the page is loaded and shows {@code expected}, and returns all of its text. */
    String awaitText(String expected) throws Exception {
        long start = System.nanoTime();
        while (true) {
            String text = run("return document.readyState == 'complete' && document.body?.innerText || ''")
                    .getAsString();
            if (text.contains(expected)) {
                return text;
            }
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("Expected \"" + expected + "\" on the page:\n" + text);
            }
            Thread.sleep(100);
        }
    }

    void screenshot(String selector, Path file) throws Exception {
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(send("GET", element(selector) + "/screenshot", Map.of())
                                .getAsString()));
    }

    @Override
    public void close() throws IOException {
        try {
            send("DELETE", "", Map.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            driver.destroy();
        }
    }

    private static List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1100,800"));
        if (System.getProperty("user.name").equals("root")) {
            arguments.add("--no-sandbox"); // Chromium does not start as root otherwise
        }
        return arguments;
    }

    private String awaitPort(Path log) throws IOException, InterruptedException {
        for (long start = System.nanoTime(); driver.isAlive() && System.nanoTime() - start < PATIENCE_NANOS; ) {
            Matcher started = STARTED.matcher(Files.readString(log));
            if (started.find()) {
                return started.group(1);
            }
            Thread.sleep(50);
        }
        throw new IOException("chromedriver did not start: " + Files.readString(log));
    }

    private String element(String selector) throws Exception {
        JsonElement found = send("POST", "/element", Map.of("using", "css selector", "value", selector));
        return "/element/"
                + found.getAsJsonObject()
                        .entrySet()
                        .iterator()
                        .next()
                        .getValue()
                        .getAsString();
    }

    private JsonElement send(String method, String path, Object body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + path))
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(method.equals("POST") ? new Gson().toJson(body) : ""))
                .build();
        HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(method + " " + path + " " + body + ": " + response.body());
        }
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
