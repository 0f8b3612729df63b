package dev.jysh.completers;

import dev.jysh.shell.complete.Request;
import dev.jysh.text.OsPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The hosts in ssh's configuration, its known hosts and {@code /etc/hosts}. Read as text, so no {@code Match exec} runs. */
final class SshHosts {
    private final Map<String, String> hosts = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<String> knownHostFiles =
            new ArrayList<>(List.of("~/.ssh/known_hosts", "/etc/ssh/ssh_known_hosts"));
    private final String home;

    /** Takes the file that {@code -F} names, or nothing for the usual ones. */
    SshHosts(Request request, String configuration) {
        this.home = TextFile.home(request);
        if (configuration.isEmpty()) {
            configuration(OsPath.of(home + "/.ssh/config"), home + "/.ssh");
            configuration(OsPath.of("/etc/ssh/ssh_config"), "/etc/ssh");
        } else {
            configuration(OsPath.resolve(request.directory(), configuration), home + "/.ssh");
        }
        for (String file : knownHostFiles) {
            knownHosts(OsPath.resolve(request.directory(), expanded(file)));
        }
        for (String line : TextFile.lines(OsPath.of("/etc/hosts"))) {
            List<String> fields = HelpText.split(line.split("#", -1)[0], " \t");
            for (int i = 1; i < fields.size(); i++) {
                if (!fields.get(i).startsWith("ip6-") && !fields.get(0).equals("0.0.0.0")) {
                    add(fields.get(i), fields.get(0));
                }
            }
        }
    }

    /** Each name, with what it stands for or where it is from. */
    Map<String, String> all() {
        return hosts;
    }

    private void configuration(Path file, String folder) {
        if (!seen.add(WorkingCopy.real(file))) {
            return;
        }
        List<String> current = List.of();
        for (String line : TextFile.lines(file)) {
            List<String> fields = HelpText.split(line.split("#", -1)[0], " \t=\"");
            if (fields.size() < 2) {
                continue;
            }
            List<String> values = fields.subList(1, fields.size());
            switch (fields.get(0).toLowerCase(Locale.ROOT)) {
                case "host" -> {
                    current = values;
                    values.forEach(name -> add(name, ""));
                }
                case "match" -> current = List.of();
                case "hostname" ->
                    current.forEach(
                            name -> hosts.replace(name, "", values.get(0).replace("%h", name)));
                case "userknownhostsfile", "globalknownhostsfile" -> knownHostFiles.addAll(values);
                case "include" -> {
                    for (String pattern : values) {
                        TextFile.matching(folder, expanded(pattern))
                                .forEach(included -> configuration(included, folder));
                    }
                }
                default -> {}
            }
        }
    }

    private void knownHosts(Path file) {
        for (String line : TextFile.lines(file)) {
            List<String> fields = HelpText.split(line, " \t");
            // Comments, hashed names and the markers of authorities and revoked keys name no host to go to.
            if (fields.size() > 1 && "#|@".indexOf(fields.get(0).charAt(0)) < 0) {
                for (String name : HelpText.split(fields.get(0), ",")) {
                    int port = name.indexOf("]:");
                    add(name.startsWith("[") && port > 0 ? name.substring(1, port) : name, "known host");
                }
            }
        }
    }

    private void add(String name, String description) {
        if (!name.contains("*") && !name.contains("?") && !name.startsWith("!") && !name.startsWith("-")) {
            hosts.putIfAbsent(name, description);
        }
    }

    private String expanded(String file) {
        return file.startsWith("~/") ? home + file.substring(1) : file;
    }
}
