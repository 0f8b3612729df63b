import dev.jysh.builtins.Builtins;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import java.util.List;

/** Runs lines over a program's own values, with no terminal, and reads the result back. */
public final class RunLines {
    private RunLines() {}

    public static void main(String[] arguments) {
        try (Shell shell = Shell.open(new ShellSetup().catalog(new Builtins()))) {
            shell.set("words", List.of(arguments));
            int status = shell.run("ordered = !sort <<< $words");
            System.out.println(shell.get("ordered") + ", status " + status);
        }
    }
}
