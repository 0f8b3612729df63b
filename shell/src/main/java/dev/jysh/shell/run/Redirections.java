package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.expand.Expander;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.state.Directories;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Redirect;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Applies redirections to a table of descriptors (POSIX 2.7). A failure is an {@link ExpansionError}. */
final class Redirections {
    private final Context context;
    private final Expander words;
    private final Streams streams;

    Redirections(Context context, Expander words, Streams streams) {
        this.context = context;
        this.words = words;
        this.streams = streams;
    }

    void apply(Redirect redirect) {
        String target = redirect.document() != null || redirect.kind() == Redirect.Kind.HERE_STRING
                ? "here-document"
                : target(redirect);
        try {
            int number = number(redirect, target);
            switch (redirect.kind()) {
                case HERE_STRING -> text(number, words.lines(redirect.target()));
                case HERE_DOCUMENT, HERE_DOCUMENT_TABS ->
                    text(
                            number,
                            words.text(
                                    Objects.requireNonNull(redirect.document()).body()));
                case READ -> open(number, target, Descriptor.Mode.READ);
                case READ_WRITE -> open(number, target, Descriptor.Mode.READ_WRITE);
                case WRITE -> write(number, target);
                case OVERWRITE -> open(number, target, Descriptor.Mode.TRUNCATE);
                case APPEND -> open(number, target, Descriptor.Mode.APPEND);
                case WRITE_BOTH -> both(target);
                case APPEND_BOTH -> {
                    open(1, target, Descriptor.Mode.APPEND);
                    streams.set(2, streams.get(1));
                }
                case COPY_INPUT, COPY_OUTPUT -> copy(number, target, redirect.kind() == Redirect.Kind.COPY_OUTPUT);
            }
        } catch (IOException e) {
            throw new ExpansionError(target + ": " + IoFailure.reason(e));
        }
    }

    /** Whether opening one of a command's files may wait for another process, as a named pipe does. */
    static boolean mayBlock(Context context, Command command) {
        List<Redirect> redirects = command instanceof Command.Simple simple ? simple.redirects() : List.of();
        for (Redirect redirect : redirects) {
            if (redirect.document() != null || redirect.kind() == Redirect.Kind.HERE_STRING) {
                continue;
            }
            try {
                String target = new Expander(new Rehearsal(context))
                        .text(redirect.target().parts());
                if (!target.startsWith("/dev/")
                        && Files.readAttributes(
                                        context.state().directories().resolve(target), BasicFileAttributes.class)
                                .isOther()) {
                    return true;
                }
            } catch (IOException | ExpansionError | InvalidPathException e) {
                // It is no named pipe, and applying the redirection will say what is wrong with it.
                continue;
            }
        }
        return false;
    }

    private String target(Redirect redirect) {
        List<String> found = new ArrayList<>();
        words.arguments(redirect.target(), found);
        if (found.size() != 1) {
            throw new ExpansionError("ambiguous redirect: it needs one file name, and got " + found.size());
        }
        return found.get(0);
    }

    private int number(Redirect redirect, String target) {
        String name = redirect.variable();
        if (name == null) {
            return redirect.descriptor();
        } else if (target.equals("-")) {
            String held = String.valueOf(context.variables().text(name));
            if (!Names.isNumber(held)) {
                throw new ExpansionError(name + ": holds no descriptor's number");
            }
            return Integer.parseInt(held);
        }
        int number = streams.freeNumber();
        context.variables().assign(name, Integer.toString(number));
        return number;
    }

    private void text(int number, String text) throws IOException {
        streams.keep(number, Descriptor.memory(Utf8.encode(text)));
    }

    private void both(String target) throws IOException {
        write(1, target);
        streams.set(2, streams.get(1));
    }

    private void write(int number, String target) throws IOException {
        if (context.has(Flag.NOCLOBBER)
                && !target.startsWith("/dev/")
                && Files.isRegularFile(context.state().directories().resolve(target))) {
            throw new ExpansionError(target + ": cannot overwrite an existing file under set -C; use >|");
        }
        open(number, target, Descriptor.Mode.TRUNCATE);
    }

    private void copy(int number, String target, boolean output) throws IOException {
        String source = target.endsWith("-") ? target.substring(0, target.length() - 1) : target;
        if (target.equals("-")) {
            streams.set(number, null);
        } else if (Names.isNumber(source)) {
            streams.set(number, existing(Integer.parseInt(source)));
            if (!source.equals(target) && Integer.parseInt(source) != number) {
                streams.set(Integer.parseInt(source), null);
            }
        } else if (output && number == 1) {
            both(target);
        } else {
            throw new ExpansionError(target + ": ambiguous redirect: not a descriptor's number");
        }
    }

    private Descriptor existing(int number) throws IOException {
        Descriptor descriptor = streams.get(number);
        if (descriptor == null) {
            throw new SystemFailure(SystemFailure.EBADF);
        }
        return descriptor;
    }

    /** The names of descriptors mean this command's, which are not the process's. */
    private void open(int number, String target, Descriptor.Mode mode) throws IOException {
        int standard = List.of("/dev/stdin", "/dev/stdout", "/dev/stderr").indexOf(target);
        String digits = target.substring(target.lastIndexOf('/') + 1);
        boolean numbered =
                (target.startsWith("/dev/fd/") || target.startsWith("/proc/self/fd/")) && Names.isNumber(digits);
        if (standard >= 0 || numbered) {
            streams.keep(
                    number,
                    existing(numbered ? Integer.parseInt(digits) : standard).duplicate());
            return;
        }
        Directories directories = context.state().directories();
        boolean asItIs = directories.ownsProcess() || target.startsWith("/") || target.isEmpty();
        String path = asItIs ? target : directories.current() + "/" + target;
        streams.keep(number, Descriptor.open(path, mode, context.state().umask()));
    }
}
