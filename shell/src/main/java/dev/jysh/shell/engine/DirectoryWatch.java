package dev.jysh.shell.engine;

import dev.jysh.shell.run.Context;
import dev.jysh.shell.state.Directories;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.Session;

/** Records each change of the shell's directory, and tells the hooks. */
public record DirectoryWatch(Context context) implements Directories.Listener {
    @Override
    public void changed(String from, String to) {
        Session session = context.state().session();
        session.profile().directoryHistory().visit(from, to, session.interactive());
        context.runner().callHook(Hook.CHDIR, from, to);
    }
}
