package dev.jysh.console.session;

import dev.jysh.console.prompt.Prompts;
import dev.jysh.console.screen.StyledText;
import dev.jysh.shell.engine.Display;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Utf8;
import java.io.IOException;

/** Shows results and autocall's rewrites on standard output, each after its prompt. */
public final class ResultDisplay implements Display {
    private final Streams streams;
    private final Prompts prompts;

    public ResultDisplay(Streams streams, Prompts prompts) {
        this.streams = streams;
        this.prompts = prompts;
    }

    @Override
    public void result(int number, String text) {
        StyledText prompt = prompts.output();
        boolean ownLine = text.contains("\n") && prompt.width() > 0;
        print(ownLine ? prompt.stripTrailing() : prompt, ownLine ? "\n" + text : text);
    }

    @Override
    public void rewritten(String call) {
        print(prompts.rewrite(), call);
    }

    private void print(StyledText prompt, String text) {
        try {
            streams.output()
                    .write(Utf8.encode((streams.isTerminal(1) ? prompt.toAnsi() : prompt.plain()) + text + "\n"));
            streams.flush();
        } catch (IOException e) {
            streams.warn("jysh: cannot show the result: " + IoFailure.reason(e));
        }
    }
}
