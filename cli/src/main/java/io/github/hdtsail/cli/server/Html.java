package io.github.hdtsail.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** Sends pages. The templates escape every value, and the policy lets a page use nothing but this server's own files. */
final class Html {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final int MAX_TITLE = 160;

    private final MustacheFactory templates =
            new DefaultMustacheFactory(name -> new InputStreamReader(Assets.open("templates/" + name), UTF_8));
    private final String site;

    /**
     * What every template may use.
     *
     * @param root the relative way to the home page, so that links hold under any path of a reverse proxy
     */
    record Frame(String site, String root) {}

    Html(String site) {
        this.site = TermViews.cut(site, MAX_TITLE);
    }

    void send(Exchange exchange, String template, Object page) throws IOException {
        int depth = (int) exchange.path().chars().filter(c -> c == '/').count() - 1;
        Frame frame = new Frame(site, depth <= 0 ? "./" : "../".repeat(depth));
        exchange.header("Content-Security-Policy", POLICY);
        Writer out = new OutputStreamWriter(exchange.body("text/html;charset=utf-8"), UTF_8);
        templates.compile(template + ".html").execute(out, List.of(frame, page)).flush();
    }
}
