package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.slist.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A machine to run commands on.
 *
 * @param name what messages and labels call it
 * @param login the words of an ssh command, to which a remote command may be added
 * @param jobs how many commands it runs at once; 0 if the user did not say
 */
record Machine(String name, List<String> login, int jobs) {
    static final String NONE_CONFIGURED = "no hosts are configured; name them with %config Parallel.hosts = ['a', 'b']";

    /** The status with which ssh says that it could not connect, or lost the connection. */
    static final int UNREACHABLE = 255;

    /** Nobody can answer a password prompt, and a dead machine must not hang the rest. */
    private static final List<String> SSH_OPTIONS =
            List.of("-T", "-oBatchMode=yes", "-oConnectTimeout=10", "-oServerAliveInterval=15");

    private static final Pattern SPELLING = Pattern.compile("(?:([1-9][0-9]{0,3})/)?(.*)", Pattern.DOTALL);
    private static final Pattern WITH_PORT = Pattern.compile("([^:\\[]*)(?:\\[([^\\]]+)\\])?:([0-9]+)");

    static List<String> configured(Settings settings) {
        return settings.get(Options.HOSTS);
    }

    /**
     * Reads {@code host}, {@code user@host:port} or {@code ssh OPTIONS host}, any of which may follow {@code JOBS/}.
     *
     * @throws IllegalArgumentException if it is none of these
     */
    static Machine parse(String given) {
        Matcher spelling = SPELLING.matcher(given.strip());
        List<String> login = new ArrayList<>(spelling.matches() ? Fields.split(spelling.group(2), null) : List.of());
        String name = login.isEmpty() ? "" : login.remove(login.size() - 1);
        if (name.isEmpty()
                || name.startsWith("-")
                || (!login.isEmpty() && login.get(0).startsWith("-"))) {
            throw new IllegalArgumentException(
                    Py.repr(given) + " is not a host; write host, user@host:port or 'ssh OPTIONS host'");
        }
        if (login.isEmpty()) {
            login.add("ssh");
        }
        if (("/" + login.get(0)).endsWith("/ssh")) {
            login.addAll(SSH_OPTIONS);
        }
        Matcher port = WITH_PORT.matcher(name);
        login.addAll(
                port.matches()
                        ? List.of("-p", port.group(3), port.group(1) + Objects.toString(port.group(2), ""))
                        : List.of(name));
        return new Machine(
                name, List.copyOf(login), spelling.group(1) == null ? 0 : Integer.parseInt(spelling.group(1)));
    }

    /** The words that run a command line there. */
    List<String> running(String commandLine) {
        List<String> words = new ArrayList<>(login);
        words.add(commandLine);
        return words;
    }
}
