package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.profiles.Settings;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** {@code jysh profile create|list|locate}. */
public final class ProfileCommand {
    private static final String USAGE = """
            Usage: jysh profile create [NAME]   make a profile, with a commented config.jysh
                   jysh profile list            name the profiles
                   jysh profile locate [NAME]   print the folder of config.jysh and startup/
                   jysh profile locate --state [NAME]
                                                print the folder of history and stored state
            """;

    private final ProfileFolders folders;
    private final PrintStream out;
    private final PrintStream err;

    public ProfileCommand(ProfileFolders folders, PrintStream out, PrintStream err) {
        this.folders = folders;
        this.out = out;
        this.err = err;
    }

    /** Runs the words after {@code profile}, and gives the exit status. */
    public int run(List<String> words) {
        try {
            if (words.contains("--help") || words.contains("-h")) {
                print(out, USAGE);
            } else if (words.isEmpty()) {
                throw Failure.misuse("say what to do");
            } else {
                run(words.get(0), new ArrayList<>(words.subList(1, words.size())));
            }
            return 0;
        } catch (Failure e) {
            print(err, "jysh profile: " + e.getMessage() + "\n" + (e.isMisuse() ? USAGE : ""));
            return e.status();
        }
    }

    private void run(String action, List<String> rest) {
        switch (action) {
            case "create" -> create(name(rest));
            case "list" -> {
                Operands.atMost(0, rest);
                print(out, String.join("\n", folders.names()) + "\n");
            }
            case "locate" -> {
                boolean state = rest.remove("--state");
                String name = name(rest);
                if (!folders.exists(name)) {
                    throw new Failure(folders.describeMissing(name));
                }
                print(out, (state ? folders.stateFolder(name) : folders.configFolder(name)) + "\n");
            }
            default ->
                throw Failure.misuse("no action " + Failure.quoted(action)
                        + Suggestions.hint(action, List.of("create", "list", "locate")));
        }
    }

    private void create(String name) {
        String file = folders.configFolder(name) + "/" + Configuration.FILE;
        byte[] text = Utf8.encode(OptionsPage.configFile(name, Configuration.settings(name, new Settings())));
        try {
            boolean made = folders.create(name, Configuration.FILE, text);
            print(out, (made ? "Created " : "Kept the existing ") + Printable.escape(file) + "\n");
        } catch (IOException e) {
            throw Failure.cannot("write", file, e);
        }
    }

    private static String name(List<String> words) {
        Operands.atMost(1, words);
        String name = words.isEmpty() ? ProfileFolders.DEFAULT_PROFILE : words.get(0);
        if (!ProfileFolders.isValidName(name)) {
            throw Failure.misuse(Failure.quoted(name) + " cannot name a profile; use letters, digits and _ - .");
        }
        return name;
    }

    private static void print(PrintStream stream, String text) {
        stream.writeBytes(Utf8.encode(text));
        stream.flush();
    }
}
