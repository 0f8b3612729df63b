package dev.jysh.shell.engine;

import dev.jysh.jobs.Descriptor;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.shell.magic.ScriptFile;
import dev.jysh.shell.reading.Setting;
import dev.jysh.shell.reading.ShellDialect;
import dev.jysh.shell.reading.Vocabulary;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.syntax.Names;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a script from a descriptor in the smallest pieces that can run, so that a command can read what follows it. */
public final class InputLines {
    private static final int CHUNK = 4096;

    /** Past this size a piece is not parsed again after each indented line, which would take quadratic time. */
    private static final int LARGE = 8192;

    private final Descriptor input;
    private final Context context;
    private final byte[] chunk;
    private int linesRead;
    private int linesBefore;

    public InputLines(Descriptor input, Context context) {
        this.input = input;
        this.context = context;
        chunk = new byte[input.seekBy(0) && !input.isTerminal() ? CHUNK : 1];
    }

    /** The number of lines before the last piece. */
    public int linesBefore() {
        return linesBefore;
    }

    /**
     * The next piece; null at the end of the input.
     *
     * @param typed whether an empty line ends a block of code, as at the prompt
     */
    public @Nullable String next(boolean typed) throws IOException {
        linesBefore = linesRead;
        StringBuilder piece = new StringBuilder();
        for (String line = line(); line != null; line = line()) {
            piece.append(line);
            boolean skips = piece.length() > LARGE && Character.isWhitespace(line.charAt(0));
            if (!skips && isWhole(piece.toString(), typed, typed && line.isBlank())) {
                break;
            }
        }
        return piece.length() == 0 ? null : piece.toString();
    }

    private boolean isWhole(String text, boolean typed, boolean endsBlock) {
        ShellDialect dialect = new ShellDialect(Vocabulary.of(context), Setting.SCRIPT);
        try {
            List<Stmt> statements = Parser.statements(new Source("", text), dialect);
            Stmt last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
            boolean awaitsBody = last instanceof Stmt.Expression && isFunctionHeader(text);
            boolean continued = text.endsWith("\\\n") && !text.endsWith("\\\\\n");
            // As at the prompt, a block on one line is whole, unless a branch is likely to follow.
            boolean oneLine = typed
                    && text.indexOf('\n') == text.length() - 1
                    && !(last instanceof Stmt.If || last instanceof Stmt.Try);
            return !dialect.leftOpen()
                    && !awaitsBody
                    && !continued
                    && (last == null || !last.isCompound() || endsBlock || oneLine);
        } catch (SyntaxError e) {
            return !e.incomplete();
        }
    }

    /** With nothing of that name to call, {@code name()} is a function of sh's whose body starts on the next line. */
    private boolean isFunctionHeader(String text) {
        String name = text.replace("()", "").strip();
        return text.stripTrailing().endsWith("()")
                && Names.isName(name)
                && !context.scope().isBuiltin(name)
                && context.scope().find(name) == null;
    }

    private @Nullable String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int count = input.read(chunk, 0, chunk.length); count >= 0; count = input.read(chunk, 0, chunk.length)) {
            int end = 0;
            while (end < count && chunk[end] != '\n') {
                end++;
            }
            line.write(chunk, 0, Math.min(end + 1, count));
            if (line.size() > ScriptFile.LONGEST_LINE) {
                throw new IOException(ScriptFile.tooLong(linesRead + 1));
            } else if (end < count) {
                if (end + 1 < count) {
                    input.seekBy(end + 1L - count);
                }
                break;
            }
        }
        if (line.size() == 0) {
            return null;
        }
        String text = Utf8.decode(line.toByteArray()).replace("\r\n", "\n");
        return linesRead++ == 0 && text.startsWith("\uFEFF") && text.length() > 1 ? text.substring(1) : text;
    }
}
