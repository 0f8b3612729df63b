package dev.jysh.profiles;

import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Where a user's profiles live: in {@code $JYSH_DIR}, or else in the XDG folders. */
public final class ProfileFolders {
    public static final String DEFAULT_PROFILE = "sh";

    /** The profiles that exist without a folder. */
    static final List<String> SHIPPED = List.of("classic", DEFAULT_PROFILE);

    private static final String PREFIX = "profile_";

    private final String config;
    private final String state;
    private final String cache;
    private final String home;

    private ProfileFolders(String config, String state, String cache, String home) {
        this.config = config;
        this.state = state;
        this.cache = cache;
        this.home = home;
    }

    /**
     * Works out the folders, and touches no file.
     *
     * @param home the user's home, from {@code $HOME} or the password file
     * @param workingDirectory what a relative {@code $JYSH_DIR} is relative to
     */
    public static ProfileFolders locate(Map<String, String> environment, String home, String workingDirectory) {
        String own = environment.getOrDefault("JYSH_DIR", "");
        if (!own.isEmpty()) {
            String root = own.startsWith("/") ? own : workingDirectory + "/" + own;
            return new ProfileFolders(root, root, root + "/cache", home);
        }
        String base = home.startsWith("/") ? home : "/nonexistent";
        return new ProfileFolders(
                xdg(environment, "XDG_CONFIG_HOME", base + "/.config"),
                xdg(environment, "XDG_STATE_HOME", base + "/.local/state"),
                xdg(environment, "XDG_CACHE_HOME", base + "/.cache"),
                base);
    }

    /** Whether a word can name a profile: letters, digits, and {@code _ - .} after the first. */
    public static boolean isValidName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetterOrDigit(c) && (i == 0 || "_-.".indexOf(c) < 0)) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /**
     * A profile, which need not exist yet. No file is touched.
     *
     * @param warnings told of damage and of failed writes that no caller hears of; each is a printable sentence
     * @throws IllegalArgumentException if the name is not {@linkplain #isValidName valid}
     */
    public Profile open(String name, Consumer<String> warnings) {
        if (!isValidName(name)) {
            throw new IllegalArgumentException("'" + Printable.escape(name) + "' cannot name a profile");
        }
        return new Profile(
                name, this, new PrivateFolder(stateFolder(name), home), new PrivateFolder(cache, home), warnings);
    }

    /** The folder of a profile's {@code config.jysh} and {@code startup/}. */
    public String configFolder(String name) {
        return config + "/" + PREFIX + name;
    }

    /** The folder of a profile's history and stored state. */
    public String stateFolder(String name) {
        return state + "/" + PREFIX + name;
    }

    /**
     * Makes a profile's configuration folder, its {@code startup/} and one file in it, where they are missing.
     *
     * @return whether the file is new
     */
    public boolean create(String name, String file, byte[] content) throws IOException {
        new PrivateFolder(configFolder(name) + "/startup", home).create();
        PrivateFolder folder = new PrivateFolder(configFolder(name), home);
        boolean missing = !Files.exists(folder.path(file), LinkOption.NOFOLLOW_LINKS);
        if (missing) {
            folder.replace(file, content, true);
        }
        return missing;
    }

    /** What to tell a user who names a profile that does not {@linkplain #exists exist}. */
    public String describeMissing(String name) {
        String shown = Printable.escape(name);
        String hint = Suggestions.hint(name, names());
        return "no profile '" + shown + "'"
                + (hint.isEmpty() && isValidName(name) ? "; make it with: jysh profile create " + shown : hint);
    }

    public boolean exists(String name) {
        return SHIPPED.contains(name)
                || (isValidName(name)
                        && (Files.isDirectory(OsPath.of(configFolder(name)))
                                || Files.isDirectory(OsPath.of(stateFolder(name)))));
    }

    /** The shipped profiles and those with a folder, sorted. */
    public List<String> names() {
        Set<String> names = new TreeSet<>(SHIPPED);
        for (String root : List.of(config, state)) {
            for (String entry : entries(root)) {
                if (entry.startsWith(PREFIX) && exists(entry.substring(PREFIX.length()))) {
                    names.add(entry.substring(PREFIX.length()));
                }
            }
        }
        return List.copyOf(names);
    }

    private static List<String> entries(String folder) {
        try {
            return OsPath.list(OsPath.of(folder));
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The XDG specification has a relative value ignored. */
    private static String xdg(Map<String, String> environment, String variable, String fallback) {
        String value = environment.getOrDefault(variable, "");
        return (value.startsWith("/") ? value : fallback) + "/jysh";
    }
}
