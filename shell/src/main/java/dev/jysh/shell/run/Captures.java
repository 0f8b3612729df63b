package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.lang.value.Errors;
import dev.jysh.shell.expand.Expander;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Redirect;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Runs commands in a subshell for their output. {@code $?} becomes their status. */
public final class Captures {
    private final Context context;

    public Captures(Context context) {
        this.context = context;
    }

    /** For {@code x = !cmd}. */
    public SList lines(CommandList commands) {
        return ((SList) capture(commands, true)).withStatus(context.state().status());
    }

    /** For {@code $(cmd)} in a word: with no final newlines, and no NULs, which no argument can hold. */
    String text(CommandList commands) {
        String text = (String) capture(commands, false);
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\0')) {
            end--;
        }
        return text.substring(0, end).replace("\0", "");
    }

    /** For {@code x = %magic}, which runs in this shell: its value, or else the lines that it printed. */
    public Object valueOf(CommandList commands) {
        if (commands.onlyCommand() == null) {
            return new SListValue(lines(commands));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Streams streams = context.streams().copy();
        streams.divert(printed);
        Lists lists = new Lists(context.with(streams), Invocation.Use.ASSIGNED, false);
        int status = lists.run(commands);
        Object value = lists.value();
        try {
            if (value == null) {
                return new SListValue(
                        SList.ofText(Utf8.decode(printed.toByteArray())).withStatus(status));
            }
            printed.writeTo(context.streams().output());
            return value;
        } catch (IOException e) {
            throw Errors.os(e);
        }
    }

    private Object capture(CommandList commands, boolean asLines) {
        Descriptor.Pipe pipe;
        try {
            pipe = Descriptor.pipe();
        } catch (IOException e) {
            throw Errors.os(e);
        }
        Streams streams = context.streams().copy();
        streams.keep(1, pipe.writer());
        Context subshell = context.subshell(streams, Job.Mode.CAPTURE);
        subshell.state().flags().remove(Flag.ERREXIT);
        CaptureReader reader = new CaptureReader(
                pipe.reader(), subshell.state(), context.host().captureLimit(), asLines);
        reader.start();
        try {
            context.state().setStatus(new Subshell(subshell, () -> run(subshell, commands)).run());
            return reader.result();
        } catch (Interruption interruption) {
            throw reader.abandon(interruption);
        }
    }

    private static int run(Context subshell, CommandList commands) {
        // $(<file) is the file's text.
        if (commands.onlyCommand() instanceof Command.Simple simple
                && simple.words().isEmpty()
                && simple.assignments().isEmpty()
                && simple.redirects().size() == 1
                && simple.redirects().get(0).kind() == Redirect.Kind.READ) {
            return copyInput(subshell, simple);
        }
        return new Lists(subshell, Results.printed()).runLast(commands);
    }

    private static int copyInput(Context subshell, Command.Simple command) {
        Streams streams = subshell.streams();
        try {
            new Redirections(subshell, new Expander(new Substitutions(subshell, command.excerpt())), streams)
                    .apply(command.redirects().get(0));
            streams.input().transferTo(streams.output());
            return 0;
        } catch (ExpansionError | IOException e) {
            subshell.complain(command.excerpt(), String.valueOf(e.getMessage()));
            return 1;
        }
    }
}
