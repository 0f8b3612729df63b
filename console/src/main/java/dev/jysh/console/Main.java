package dev.jysh.console;

import dev.jysh.builtins.config.OptionsPage;
import dev.jysh.builtins.config.ProfileCommand;
import dev.jysh.console.start.Arguments;
import dev.jysh.console.start.Inheritance;
import dev.jysh.console.start.Installation;
import dev.jysh.console.start.Preloader;
import dev.jysh.console.start.Usage;
import dev.jysh.console.start.UsageException;

/** The entry point of {@code bin/jysh}. */
public final class Main {
    private Main() {}

    public static void main(String[] words) {
        Inheritance inheritance = Inheritance.read();
        Preloader.begin(inheritance.expectsPrompt());
        inheritance.publish();
        Installation.current().useNativeLibrary();
        int status;
        try {
            status = run(new Arguments(Inheritance.exactArguments(words)), inheritance);
        } catch (UsageException e) {
            Complaints.say(e.getMessage() + "\nTry 'jysh --help'.");
            status = 2;
        } catch (StartFailure e) {
            Complaints.say(e.getMessage());
            status = e.status();
        } catch (RuntimeException | Error e) {
            status = Rescue.from(e, inheritance);
        }
        System.exit(status);
    }

    private static int run(Arguments arguments, Inheritance inheritance) throws StartFailure {
        Arguments.Task task = arguments.task();
        if (task == Arguments.Task.HELP) {
            return print(Usage.TEXT);
        } else if (task == Arguments.Task.HELP_ALL) {
            return print(Usage.TEXT + "\n" + OptionsPage.plainText());
        } else if (task == Arguments.Task.VERSION) {
            return print("jysh " + Installation.current().version() + "\n");
        }
        Startup startup = new Startup(arguments, inheritance);
        if (task == Arguments.Task.PROFILE) {
            return new ProfileCommand(startup.folders(), System.out, System.err).run(arguments.operands());
        }
        return task == Arguments.Task.DOCTOR ? startup.examine() : startup.run();
    }

    private static int print(String text) {
        System.out.print(text);
        return System.out.checkError() ? 1 : 0;
    }
}
