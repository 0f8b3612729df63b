package dev.jysh.shell.run;

import dev.jysh.profiles.Options;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.bridge.SystemShell;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.state.ShellState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds what a first word stands for: an alias, a function, a builtin, a program or a magic, in that order. */
public final class Lookup {
    private final ShellState state;
    private final Magics magics;

    public Lookup(Context context) {
        state = context.state();
        magics = context.engine().magics();
    }

    /** Whether a statement that starts with this word is a command. */
    public boolean isCommand(String word) {
        if (state.aliases().get(word) != null || word.startsWith("%")) {
            return true;
        }
        Meaning meaning = find(word, true);
        if (meaning instanceof Meaning.Program && !state.settings().get(Options.PATH_PROGRAMS)) {
            return automagic(word) != null;
        }
        return meaning != null;
    }

    public boolean takesRawLine(String word) {
        Magic magic = named(word);
        return magic != null
                && magic.takesRawLine()
                && state.aliases().get(word) == null
                && magicOf(find(word, true)) == magic;
    }

    boolean takesPatterns(String word) {
        Magic magic = named(word);
        return magic != null && magic.takesPatterns() && magicOf(find(word, true)) == magic;
    }

    static @Nullable Magic magicOf(@Nullable Meaning meaning) {
        return meaning instanceof Meaning.Builtin builtin
                ? builtin.magic()
                : meaning instanceof Meaning.OfMagic magic ? magic.magic() : null;
    }

    /** What runs once aliases are out of the way; null if nothing does. A path is a program, whether or not it exists. */
    public @Nullable Meaning find(String word, boolean withFunctions) {
        String definition = withFunctions ? state.bash().functions().get(word) : null;
        if (definition != null) {
            return new Meaning.Function(word, definition);
        } else if (word.indexOf('/') >= 0) {
            return new Meaning.Program(word);
        }
        Meaning builtin = builtin(word);
        if (builtin != null) {
            return builtin;
        }
        String file = word.isEmpty() ? null : state.session().paths().find(word, searchPath(), directory());
        Magic magic = file != null && state.settings().get(Options.PATH_PROGRAMS) ? null : automagic(word);
        if (magic != null) {
            return new Meaning.OfMagic(magic);
        } else if (file != null) {
            return new Meaning.Program(file);
        }
        return isProgramInBashToo(word) ? new Meaning.OfBash(word, false) : null;
    }

    /** Every meaning, the one that runs first. */
    public List<Meaning> all(String word) {
        Set<Meaning> all = new LinkedHashSet<>();
        Alias alias = state.aliases().get(word);
        all.add(alias == null ? null : new Meaning.Aliased(alias));
        all.add(SystemShell.hasKeyword(word) ? new Meaning.OfBash(word, true) : null);
        if (word.indexOf('/') >= 0) {
            Path file = state.directories().resolve(word);
            all.add(Files.isExecutable(file) && !Files.isDirectory(file) ? new Meaning.Program(word) : null);
        } else if (!word.isEmpty()) {
            if (state.bash().functions().containsKey(word) || !isProgramInBashToo(word)) {
                all.add(find(word, true));
            }
            all.add(isProgramInBashToo(word) ? new Meaning.OfBash(word, false) : null);
            all.add(builtin(word));
            for (String file : state.session().paths().findAll(word, searchPath(), directory())) {
                all.add(new Meaning.Program(file));
            }
            Magic magic = magics.builtin(word) == null ? automagic(word) : null;
            all.add(magic == null ? null : new Meaning.OfMagic(magic));
        }
        all.remove(null);
        return new ArrayList<>(all);
    }

    /** Every name that is a command, for suggestions. */
    Set<String> names() {
        Set<String> names = new TreeSet<>(state.session().paths().names(searchPath(), directory()));
        names.addAll(state.aliases().names());
        names.addAll(state.bash().functions().keySet());
        for (String name : magics.names()) {
            names.add(name.startsWith("%") && state.settings().get(Options.AUTOMAGIC) ? name.substring(1) : name);
        }
        return names;
    }

    /** These work with no {@code PATH}, as they do in bash. */
    static boolean isProgramInBashToo(String word) {
        return word.equals("test") || word.equals("[") || word.equals("printf");
    }

    private @Nullable Meaning builtin(String word) {
        if (word.startsWith("%")) {
            Magic magic = magics.magic(word.substring(1));
            return magic == null ? null : new Meaning.OfMagic(magic);
        }
        Magic builtin = magics.builtin(word);
        if (builtin != null) {
            return new Meaning.Builtin(builtin);
        }
        return SystemShell.hasBuiltin(word) ? new Meaning.OfBash(word, false) : null;
    }

    /** The magic that a word names, whether or not something else hides it. */
    private @Nullable Magic named(String word) {
        return word.startsWith("%") ? magics.magic(word.substring(1)) : automagic(word);
    }

    private @Nullable Magic automagic(String word) {
        return state.settings().get(Options.AUTOMAGIC) ? magics.magic(word) : null;
    }

    private String searchPath() {
        return state.environment().searchPath();
    }

    private String directory() {
        return state.directories().current();
    }
}
