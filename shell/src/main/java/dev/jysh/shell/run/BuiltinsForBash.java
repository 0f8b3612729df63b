package dev.jysh.shell.run;

import dev.jysh.shell.bridge.JobRequests;
import dev.jysh.shell.state.Streams;
import java.util.List;

/** Runs the builtins that bridged code asks for, in the shell that is waiting for that code. */
record BuiltinsForBash(Context context) implements JobRequests.Builtins {
    @Override
    public int run(List<String> words, Streams streams) {
        return Pipelines.execute(context.with(streams), words);
    }
}
