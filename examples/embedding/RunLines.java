import dev.jysh.builtins.Builtins;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import java.util.List;

/** Runs code and commands with no terminal, passing values in and out. */
public final class RunLines {
    private RunLines() {}

    public static void main(String[] arguments) {
        try (Shell shell = Shell.open(new ShellSetup().catalog(new Builtins()))) {
            shell.set("words", List.of("pear", "two words", "apple"));
            int status = shell.run("""
                    lines = !printf '%s\\n' $words | sort
                    longest = max(lines, key=len)
                    """);
            System.out.println("status " + status + ": " + shell.get("lines") + ", longest " + shell.get("longest"));
        }
    }
}
