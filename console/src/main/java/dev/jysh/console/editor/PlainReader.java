package dev.jysh.console.editor;

import dev.jysh.console.terminal.Device;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;

/** Reads whole lines, for a dumb terminal. Erasing a character is left to the terminal's driver. */
public final class PlainReader implements InputReader {
    private final InputStream in;
    private final Device out;
    private final Syntax syntax;
    private final Errands errands;

    /** @param in must not be buffered, or it would take the next program's input */
    public PlainReader(InputStream in, Device out, Syntax syntax, Errands errands) {
        this.in = in;
        this.out = out;
        this.syntax = syntax;
        this.errands = errands;
    }

    @Override
    public String read(String initial) {
        Look look = errands.look();
        String text = initial + line(look.input().plain() + initial);
        try {
            while (!syntax.isComplete(text)) {
                text += "\n" + line(look.continuation().plain());
            }
        } catch (EndOfFileException ended) {
            // A block needs no empty line at the end of the input, and anything else gets its syntax error.
            return text;
        }
        return text;
    }

    private String line(String prompt) {
        out.write(prompt);
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int b = in.read(); b != '\n'; b = in.read()) {
                if (b < 0) {
                    out.write("\n");
                    if (line.size() == 0) {
                        throw new EndOfFileException();
                    }
                    break;
                }
                line.write(b);
            }
        } catch (Interruption e) {
            out.write("\n");
            throw new UserInterruptException("");
        } catch (IOException e) {
            throw new EndOfFileException(e);
        }
        return Utf8.decode(line.toByteArray());
    }
}
