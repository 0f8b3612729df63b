import dev.jysh.console.Console;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Opens a prompt over this program's variables, and reads them back once the user has left it. */
public final class OpenPrompt {
    private OpenPrompt() {}

    public static void main(String[] arguments) {
        System.out.println("Look at hosts, retries and due, change them, and leave with Ctrl-D.");

        Map<String, Object> after = Console.open(
                Map.of("hosts", List.of("alpha", "beta"), "retries", 3, "due", LocalDate.of(2030, 1, 31)));

        System.out.println("hosts = " + after.get("hosts"));
        System.out.println("retries = " + after.get("retries"));
        System.out.println("due = " + after.get("due"));
    }
}
