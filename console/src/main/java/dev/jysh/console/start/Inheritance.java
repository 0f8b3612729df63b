package dev.jysh.console.start;

import dev.jysh.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user started jysh with, before {@code bin/jysh} and the JVM changed it. The launcher passes it in variables
 * that start with {@code JYSH_LAUNCH_}. Without them, the process is taken as it is.
 */
public final class Inheritance {
    private static final String PREFIX = "JYSH_LAUNCH_";

    private final Map<String, String> own;

    private Inheritance(Map<String, String> own) {
        this.own = own;
    }

    /** Reads this process's. No native code is loaded. */
    public static Inheritance read() {
        byte[] block = readProc("environ");
        return new Inheritance(block == null ? System.getenv() : variables(block));
    }

    /** Tells the process layer of the inherited descriptors and ignored signals. Must come before its first use. */
    public void publish() {
        String descriptors = own.get(PREFIX + "DESCRIPTORS");
        String ignored = own.get(PREFIX + "IGNORED");
        if (descriptors != null && ignored != null) {
            System.setProperty("jysh.descriptors", descriptors);
            System.setProperty("jysh.ignoredSignals", Long.toHexString(Long.parseUnsignedLong(ignored)));
        }
    }

    /** The user's environment, in order and byte for byte, as a map that the caller may change. */
    public Map<String, String> environment() {
        int parts = Integer.parseInt(own.getOrDefault(PREFIX + "ENVIRONMENT_PARTS", "0"));
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < parts; i++) {
            encoded.append(own.get(PREFIX + "ENVIRONMENT_" + i));
        }
        Map<String, String> environment = parts == 0
                ? new LinkedHashMap<>(own)
                : variables(Base64.getDecoder().decode(encoded.toString()));
        for (Iterator<String> names = environment.keySet().iterator(); names.hasNext(); ) {
            if (names.next().startsWith(PREFIX)) {
                names.remove();
            }
        }
        return environment;
    }

    /** The working directory if it was deleted; the JVM then starts in the root. */
    public @Nullable DeletedDirectory deletedDirectory() {
        String value = own.getOrDefault(PREFIX + "DELETED", "");
        int colon = value.indexOf(':');
        return colon < 0 ? null : new DeletedDirectory(value.substring(colon + 1), value.substring(0, colon));
    }

    /** Whether the launcher saw a terminal and no script, which is known here before any native call can be made. */
    public boolean expectsPrompt() {
        return "yes".equals(own.get(PREFIX + "PROMPT"));
    }

    /** For a login on a terminal, the launcher that gives the system shell; otherwise null. */
    public @Nullable String fallback() {
        String launcher = own.getOrDefault(PREFIX + "FALLBACK", "");
        return launcher.isEmpty() ? null : launcher;
    }

    /** The arguments of {@code main} byte for byte. The JVM has decoded them, with loss, in its locale. */
    public static List<String> exactArguments(String[] decoded) {
        List<String> whole = isPlain(decoded) ? List.of() : commandLine();
        return whole.size() <= decoded.length
                ? Arrays.asList(decoded)
                : whole.subList(whole.size() - decoded.length, whole.size());
    }

    /** The JVM's whole command line; empty where there is no {@code /proc}. */
    public static List<String> commandLine() {
        byte[] block = readProc("cmdline");
        return block == null ? List.of() : strings(block);
    }

    private static boolean isPlain(String[] words) {
        for (String word : words) {
            for (int i = 0; i < word.length(); i++) {
                if (word.charAt(i) >= 0x80 || word.charAt(i) == '?') {
                    return false;
                }
            }
        }
        return true;
    }

    private static Map<String, String> variables(byte[] block) {
        Map<String, String> variables = new LinkedHashMap<>();
        for (String entry : strings(block)) {
            int equals = entry.indexOf('=');
            if (equals > 0) {
                variables.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
            }
        }
        return variables;
    }

    private static List<String> strings(byte[] block) {
        List<String> strings = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < block.length; end++) {
            if (block[end] == 0) {
                strings.add(Utf8.decode(block, start, end - start));
                start = end + 1;
            }
        }
        return strings;
    }

    private static byte @Nullable [] readProc(String name) {
        try (InputStream in = new FileInputStream("/proc/self/" + name)) {
            return in.readAllBytes();
        } catch (IOException absent) {
            return null;
        }
    }
}
