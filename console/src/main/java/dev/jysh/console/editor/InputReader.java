package dev.jysh.console.editor;

import org.jline.reader.EndOfFileException;
import org.jline.reader.UserInterruptException;

/** Shows a prompt and reads one whole input. It leaves whatever was typed after that in the terminal. */
public interface InputReader {
    /**
     * @param initial text that is already there when the prompt appears
     * @throws UserInterruptException on Ctrl-C
     * @throws EndOfFileException on Ctrl-D at an empty prompt, or if the terminal has gone
     */
    String read(String initial);
}
