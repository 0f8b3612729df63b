package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;

final class Read extends ShBuiltin {
    Read() {
        super(
                "read [-r] [-s] [-p PROMPT] [-a LIST] [-d END] [-n COUNT] [-t SECONDS] [-u FD] [NAME...]",
                "Read a line into variables.",
                "It is bash's own, with all its options.",
                "read -p 'Name? ' name");
    }

    @Override
    public int run(Invocation call) {
        return inBash(call);
    }
}
