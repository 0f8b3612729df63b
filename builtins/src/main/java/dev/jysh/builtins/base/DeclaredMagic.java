package dev.jysh.builtins.base;

import dev.jysh.profiles.StateException;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Magic;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;

/** Makes a {@link Magic} of a {@link Builtin}'s class, with a new instance for each call. */
public final class DeclaredMagic implements Magic {
    private static final String HELP = "--help";

    private final String name;
    private final Constructor<? extends Builtin> constructor;

    public DeclaredMagic(String name, Class<? extends Builtin> type) {
        this.name = name;
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " needs a constructor with no parameters", e);
        }
        constructor.setAccessible(true);
    }

    public Manual manual() {
        return Manual.of(constructor.getDeclaringClass());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String summary() {
        return manual().summary();
    }

    @Override
    public String help() {
        return manual().text();
    }

    @Override
    public boolean takesRawLine() {
        return instance().takesRawLine();
    }

    @Override
    public boolean takesPatterns() {
        return instance().takesPatterns();
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = call.arguments();
        if (!words.isEmpty() && words.get(0).equals(HELP)) {
            call.print(help());
            return 0;
        }
        Builtin magic = instance();
        try {
            List<String> operands = operands(magic, words);
            return magic.run(call, magic.takesRawLine() ? rest(call.line(), words, operands.size()) : operands);
        } catch (Failure e) {
            call.warn(String.valueOf(e.getMessage()));
            if (e.isMisuse()) {
                call.streams().warn("usage: " + String.join("\n       ", manual().usage()));
            }
            return e.status();
        } catch (StateException e) {
            return call.fail(1, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public List<Candidate> complete(Request request) {
        List<String> before = request.words();
        List<Candidate> candidates = new ArrayList<>();
        boolean optionsEnded = before.contains("--");
        for (Manual.Flag flag : optionsEnded ? List.<Manual.Flag>of() : manual().flags()) {
            if (!flag.choices().isEmpty() && flag.names().contains(before.get(before.size() - 1))) {
                candidates.clear();
                flag.choices().forEach(choice -> candidates.add(Candidate.of(choice)));
                candidates.add(Candidate.NO_FILES);
                return candidates;
            }
            for (String spelling : request.word().startsWith("-") ? flag.names() : List.<String>of()) {
                candidates.add(Candidate.of(spelling, flag.help()).in("options"));
            }
        }
        candidates.addAll(instance().completeOperand(request));
        return candidates;
    }

    private Builtin instance() {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make " + name, e);
        }
    }

    /** Sets the options and gives the other words. Picocli is left out of it unless there is an option. */
    private static List<String> operands(Builtin magic, List<String> words) {
        if (!words.isEmpty() && words.get(0).equals("--")) {
            return words.subList(1, words.size());
        }
        int among = magic.takesOptionsAnywhere() && !magic.takesRawLine() ? words.size() : Math.min(1, words.size());
        for (int i = 0; i < among; i++) {
            if (words.get(i).equals("--") || magic.isOption(words.get(i))) {
                return new OptionParser(magic).parse(words);
            }
        }
        return words;
    }

    /** The line from where its last few words start. */
    private static List<String> rest(String line, List<String> words, int count) {
        int at = 0;
        for (String word : words.subList(0, words.size() - count)) {
            at = line.indexOf(word, at) + word.length();
        }
        return count == 0 ? List.of() : List.of(line.substring(at).strip());
    }
}
