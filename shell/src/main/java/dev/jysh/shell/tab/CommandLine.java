package dev.jysh.shell.tab;

import dev.jysh.rehash.Alias;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.syntax.Quoting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Completes one word of a command: sees through aliases and wrappers, and asks whoever knows the program. */
final class CommandLine {
    private static final String ADMINISTRATIVE_PATH = ":/usr/local/sbin:/usr/sbin:/sbin";

    private final Runner runner;
    private final List<Completer> shipped;
    private final Values values;
    private final TypedWord word;
    private final ShellRequest bare;
    private final FileNames files;

    /** The request has the cursor's word, and no words before it. */
    CommandLine(Runner runner, List<Completer> shipped, Values values, TypedWord word, ShellRequest bare) {
        this.runner = runner;
        this.shipped = shipped;
        this.values = values;
        this.word = word;
        this.bare = bare;
        this.files = new FileNames(bare.directory());
    }

    /** A first word, which may also be one of some names of code. */
    Offer name(List<Candidate> ofCode) {
        if (word.value().contains("/")
                || word.value().equals(".")
                || word.value().equals("..")) {
            return path();
        }
        List<Candidate> names = new ArrayList<>(names().all());
        names.addAll(ofCode);
        return Offer.of(word, names, () -> files.directories(word.value()));
    }

    /** A word of which only the place is known, such as the target of a redirection. */
    Offer file() {
        return Offer.of(word, files.anywhereIn(word.value()));
    }

    /** An argument, after some words as typed. */
    Offer argument(List<String> typed) {
        Offer matches = globbed();
        if (!matches.isEmpty()) {
            return matches;
        }
        List<String> words = new ArrayList<>();
        for (String each : withoutAliases(typed)) {
            WordValue value = new WordValue(each, values);
            words.add(value.isKnown() ? value.text() : each);
        }
        return words.isEmpty() ? file() : argumentOf(bare.of(words));
    }

    private Offer argumentOf(ShellRequest request) {
        List<String> words = request.words();
        Wrapper wrapper = Wrapper.named(request.program());
        int command = wrapper == null ? Integer.MAX_VALUE : wrapper.command(words);
        if (command < words.size()) {
            return argumentOf(request.of(words.subList(command, words.size())));
        } else if (command == words.size()
                && word.value().indexOf('=') > 0
                && !word.value().startsWith("-")) {
            return file();
        } else if (command == words.size() && !word.value().startsWith("-")) {
            String more =
                    request.program().equals("sudo") || request.program().equals("doas") ? ADMINISTRATIVE_PATH : "";
            return word.value().contains("/") ? path() : Offer.of(word, names().programs(more));
        }
        return Offer.of(word, candidates(request), () -> files.anywhereIn(word.value()));
    }

    private List<Candidate> candidates(ShellRequest request) {
        List<Candidate> hooked = CompletionHook.ask(runner, request);
        if (hooked != null) {
            return hooked;
        }
        Magic magic = magic(request.words().get(0));
        List<Completer> completers = new ArrayList<>(runner.state().session().completers());
        // The shell's own kill takes what the program does, and jobs.
        if (magic != null && !magic.name().equals("kill")) {
            completers.add(new MagicArguments(runner, magic, names()));
        }
        completers.addAll(shipped);
        for (Completer completer : completers) {
            try {
                if (completer.completes(magic == null ? request.program() : magic.name())) {
                    return List.copyOf(completer.complete(request));
                }
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                return List.of();
            }
        }
        return List.of();
    }

    /** The magic or builtin that a first word runs, once aliases are out of the way. */
    private @Nullable Magic magic(String name) {
        for (Meaning meaning : runner.meanings(name)) {
            if (meaning instanceof Meaning.Builtin builtin) {
                return builtin.magic();
            } else if (meaning instanceof Meaning.OfMagic called) {
                return called.magic();
            } else if (!(meaning instanceof Meaning.Aliased)) {
                return null;
            }
        }
        return null;
    }

    /** Empty where an alias puts the argument at a place that cannot be told. */
    private List<String> withoutAliases(List<String> typed) {
        List<String> words = new ArrayList<>(typed);
        Set<String> used = new HashSet<>();
        while (!words.isEmpty() && used.add(words.get(0))) {
            Alias alias = runner.state().aliases().get(words.get(0));
            if (alias == null) {
                break;
            }
            String text = alias instanceof Alias.Program ? Quoting.always(alias.text()) + " " : alias.text() + " ";
            if (alias instanceof Alias.Template template && template.pieces().size() > 1) {
                int filled = Math.min(words.size() - 1, template.parameters());
                text = template.pieces().get(0);
                for (int i = 1; i <= filled; i++) {
                    text += words.remove(1) + template.pieces().get(i);
                }
                text += filled > 0 && filled == template.parameters() ? " " : "";
            }
            CommandSite site = CommandSite.at(text, 0, name -> false);
            if (site == null || site.start() < text.length()) {
                return List.of();
            }
            words.remove(0);
            words.addAll(0, site.before());
        }
        return words;
    }

    /** The files that a word with a wildcard matches, unless a name really starts so. */
    private Offer globbed() {
        String pattern = word.glob();
        if (pattern == null
                || !Match.START
                        .among(files.anywhereIn(word.value()), word.value())
                        .isEmpty()) {
            return Offer.NOTHING;
        }
        return new Offer(word, files.matching(pattern, name -> true));
    }

    private Offer path() {
        return Offer.of(
                word, word.value().equals(".") ? List.of(Candidate.of("./").partial()) : files.programs(word.value()));
    }

    private CommandNames names() {
        return new CommandNames(runner.state(), runner.magics(), bare);
    }
}
