package io.github.hdtsail.build;

import io.github.hdtsail.format.HeapLimit;
import io.github.hdtsail.format.Utf8;

/** Adds a limit on the whole document to those of {@link SyntaxGuard}, since JSON-LD is processed in memory. */
final class JsonGuard implements StrictReader.Guard {
    /** A typical document takes 10 to 30 times its size. */
    private static final HeapLimit DOCUMENT = HeapLimit.share(32, 2047);

    private final SyntaxGuard syntax = new SyntaxGuard();
    private long length;

    @Override
    public void accept(int codePoint) throws BadStatement {
        length += Utf8.length(codePoint);
        if (length > DOCUMENT.bytes()) {
            throw new BadStatement(DOCUMENT.exceededBy("a JSON-LD document"));
        }
        syntax.accept(codePoint);
    }
}
