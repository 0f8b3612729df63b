package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "profile",
        header = "Name the profile that this shell uses.",
        customSynopsis = "%profile [-v]",
        description = "`jysh -p NAME` starts another, and `jysh profile create NAME` makes one.",
        footer = "%profile -v")
final class ShowProfile extends Builtin {
    @Option(names = "-v", description = "Show its folders too.")
    boolean verbose;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        Profile profile = call.session().profile();
        ProfileFolders folders = profile.folders();
        if (verbose && folders != null) {
            Map<String, String> rows = new LinkedHashMap<>();
            rows.put("profile", profile.name());
            rows.put("configuration", folders.configFolder(profile.name()));
            rows.put("state", folders.stateFolder(profile.name()));
            Listing.table(call, rows, "  ");
        } else {
            Listing.text(call, profile.name());
        }
        return 0;
    }
}
