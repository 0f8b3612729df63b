package dev.jysh.shell.reading;

import dev.jysh.lang.eval.HostedStatement;
import dev.jysh.lang.eval.Outcome;
import dev.jysh.lang.eval.Reading;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Keywords;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A line whose first or last characters say how it is read. Each takes the rest of its line. */
sealed interface Escape extends HostedStatement {
    /** The escape that a line is; null if it is none, or is {@code !cmd}. */
    static @Nullable Escape of(String line, Setting setting) {
        char first = line.charAt(0);
        if (first == ',' || first == ';') {
            String[] words = line.substring(1).strip().split("[ \t]", 2);
            return isCallable(words[0])
                    ? quoted(words[0], words.length > 1 ? words[1].strip() : "", first, setting)
                    : null;
        }
        int end = 0;
        while (end < line.length() && "|>".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        String question = line.substring(0, end).strip();
        return first == '?' || question.endsWith("?") ? help(question, line.substring(end)) : null;
    }

    /** The call that {@code /f 1} stands for, if it can be one. */
    static @Nullable Autocall slashed(String line) {
        String[] words = line.substring(1).split("[ \t]", 2);
        if (!isCallable(words[0])) {
            return null;
        }
        String arguments = words.length > 1 ? words[1].strip() : "";
        Autocall call = Autocall.of(words[0], arguments);
        return call != null ? call : Autocall.of(words[0], String.join(", ", arguments.split("[ \t]+")));
    }

    private static boolean isCallable(String word) {
        for (String name : word.split("\\.", -1)) {
            if (!Keywords.isName(name)) {
                return false;
            }
        }
        return true;
    }

    private static Escape quoted(String function, String rest, char sign, Setting setting) {
        StringJoiner arguments = new StringJoiner(", ");
        for (String word : sign == ';' ? new String[] {rest} : rest.split("[ \t]+")) {
            if (!word.isEmpty() || sign == ';') {
                arguments.add(Py.repr(word));
            }
        }
        return new Call(Objects.requireNonNull(Autocall.of(function, arguments.toString())), setting);
    }

    private static @Nullable Escape help(String line, String tail) {
        int start = line.startsWith("??") ? 2 : line.startsWith("?") ? 1 : 0;
        int end = line.length() - (line.endsWith("??") ? 2 : line.endsWith("?") ? 1 : 0);
        if (start >= end) {
            return new Help(List.of("%quickref"), tail);
        }
        String subject = line.substring(start, end).strip();
        for (int i = 0; i < subject.length(); i++) {
            if (" \t$/=|&;<>!#?".indexOf(subject.charAt(i)) >= 0) {
                return null;
            }
        }
        boolean detailed = start == 2 || end == line.length() - 2;
        return new Help(List.of(subject.contains("*") ? "%psearch" : detailed ? "%pinfo2" : "%pinfo", subject), tail);
    }

    /** {@code x?}, as the magic that answers it, with any pipe or redirection that follows. */
    record Help(List<String> words, String tail) implements Escape {
        @Override
        public Outcome run(Scope scope, List<Reading> readings) {
            Context context = Context.of(scope);
            if (tail.isEmpty()) {
                context.runner().execute(words);
            } else {
                context.state().setStatus(context.runner().system(Quoting.line(words) + " " + tail));
            }
            return Outcome.NEXT;
        }
    }

    /** {@code ,f a b}, {@code ;f a b} and {@code /f 1}. */
    record Call(Autocall call, Setting setting) implements Escape {
        @Override
        public Outcome run(Scope scope, List<Reading> readings) {
            return Outcome.of(call.run(Context.of(scope), setting));
        }
    }

    /** {@code /f 1}, which is a command unless {@code f} is defined and there is no file {@code /f}. */
    record Slash(Call call, String word, @Nullable Action command) implements Escape {
        boolean calls(Scope scope) {
            String name = Statement.nameAt(word, 1);
            return command == null
                    || ((scope.find(name) != null || scope.isBuiltin(name)) && !Files.exists(OsPath.of(word)));
        }

        @Override
        public Outcome run(Scope scope, List<Reading> readings) {
            return command == null || calls(scope) ? call.run(scope, readings) : command.run(scope, readings);
        }
    }

    /** {@code !!cmd}. */
    record Captured(Capture capture) implements Escape {
        @Override
        public Outcome run(Scope scope, List<Reading> readings) {
            return Outcome.of(capture.evaluate(scope));
        }
    }
}
