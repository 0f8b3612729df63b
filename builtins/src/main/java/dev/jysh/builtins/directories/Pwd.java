package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Directories;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "pwd", header = "Print the working directory.", customSynopsis = "pwd [-L|-P]", footer = "here = %pwd")
final class Pwd extends Builtin {
    @Option(names = "-L", description = "Keep the links that led here. This is the default.")
    boolean logical;

    @Option(names = "-P", description = "Resolve links.")
    boolean physical;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Directories directories = call.state().directories();
        String name = directories.current();
        if (physical && !(logical && Cd.endsLogical(call.arguments()))) {
            try {
                name = OsPath.text(OsPath.of(directories.anchor()).toRealPath());
            } catch (IOException e) {
                throw Failure.cannot("resolve", name, e);
            }
        }
        Listing.text(call, name);
        return 0;
    }
}
