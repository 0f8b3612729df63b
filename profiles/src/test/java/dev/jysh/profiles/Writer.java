package dev.jysh.profiles;

import java.nio.file.Path;
import java.util.List;

/** A process that writes every kind of state, and prints the number of each round once it is stored. */
final class Writer {
    private Writer() {}

    /** Takes the folder, a name, the number of rounds, and how long each value is. */
    public static void main(String[] args) {
        Scratch scratch = new Scratch(Path.of(args[0]));
        Profile profile = scratch.open();
        String value = "/" + "x".repeat(Integer.parseInt(args[3]));
        for (int round = 0; round < Integer.parseInt(args[2]); round++) {
            String name = args[1] + "_" + round;
            profile.history().finish(profile.history().begin(name, value), 0, 1);
            attempt(() -> profile.bookmarks().put(name, value));
            attempt(() ->
                    profile.environment().remember(new EnvironmentChange(EnvironmentChange.Kind.SET, name, value)));
            attempt(() -> profile.store().put(List.of(new Store.Item("variable", name, Datum.of("str", value)))));
            System.out.println(name);
        }
        scratch.warnings.forEach(System.out::println);
    }

    private interface Change {
        void make() throws StateException;
    }

    private static void attempt(Change change) {
        try {
            change.make();
        } catch (StateException e) {
            System.out.println(e.getMessage());
        }
    }

    static List<String> command(Path root, String name, int rounds, int length) {
        return List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName(),
                root.toString(),
                name,
                "" + rounds,
                "" + length);
    }
}
