package dev.jysh.jobs;

import java.util.List;
import java.util.Map;

/**
 * All that a program starts with.
 *
 * @param program the file to run, which is not searched for; a relative name is taken from {@code directory}
 * @param arguments the whole of {@code argv}, the program's name first
 * @param descriptors by their numbers in the program; every other number is closed
 */
public record Launch(
        String program,
        List<String> arguments,
        EnvironmentBlock environment,
        Map<Integer, Descriptor> descriptors,
        String directory,
        int umask) {

    StringArray encodedArguments() throws SystemFailure {
        for (String argument : arguments) {
            if (argument.indexOf(0) >= 0) {
                throw new SystemFailure(SystemFailure.EINVAL, "an argument cannot hold a NUL character");
            }
        }
        return new StringArray(arguments);
    }
}
