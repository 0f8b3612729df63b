package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.jobs.Limits;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

@Command(
        name = "ulimit",
        header = "Show or set the resource limits of the programs that the shell starts.",
        customSynopsis = {"ulimit [-SH] -a", "ulimit [-SH] [-LETTER [LIMIT]]..."},
        description = {
            "`ulimit -a` lists every limit with its letter and unit; with no letter, it is `-f`. A LIMIT is a number,"
                    + " `unlimited`, `soft` or `hard`. `-S` and `-H` pick the soft or the hard limit. Otherwise the soft"
                    + " one is shown and both are set.",
            "A limit that the JVM could not live with applies to programs only, so no limit can end the shell."
        },
        footer = {"ulimit -c unlimited", "ulimit -Sn 4096"})
final class Ulimit extends Builtin {
    private boolean soft;
    private boolean hard;
    private boolean all;

    /** Each letter may have a value after it, or none, which declared options cannot express. */
    @Override
    protected boolean isOperand(String word) {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Map<LimitOption, @Nullable String> requests = read(operands);
        Limits limits = call.state().jobs().limits();
        for (LimitOption option : all ? List.of(LimitOption.values()) : requests.keySet()) {
            String word = requests.get(option);
            Limits.Limit limit = option.get(limits);
            if (word != null && !all) {
                set(limits, option, option.parse(word, limit));
            } else {
                String heading = all || requests.size() > 1 ? option.heading() : "";
                call.println(heading + option.show(hard && !soft ? limit.hard() : limit.soft()));
            }
        }
        return 0;
    }

    private Map<LimitOption, @Nullable String> read(List<String> words) {
        Map<LimitOption, @Nullable String> requests = new LinkedHashMap<>();
        LimitOption last = LimitOption.FILE_SIZE;
        for (String word : words) {
            if (word.length() < 2 || word.charAt(0) != '-') {
                if (requests.put(last, word) != null) {
                    throw Failure.misuse("too many arguments, from " + Failure.quoted(word) + " on");
                }
                continue;
            }
            for (char letter :
                    word.equals("--") ? new char[0] : word.substring(1).toCharArray()) {
                switch (letter) {
                    case 'S' -> soft = true;
                    case 'H' -> hard = true;
                    case 'a' -> all = true;
                    default -> {
                        last = LimitOption.of(letter);
                        requests.put(last, null);
                    }
                }
            }
        }
        if (requests.isEmpty()) {
            requests.put(last, null);
        }
        return requests;
    }

    private void set(Limits limits, LimitOption option, long value) {
        Limits.Limit old = option.get(limits);
        Limits.Limit limit = new Limits.Limit(hard && !soft ? old.soft() : value, soft && !hard ? old.hard() : value);
        if (option.resource == null) {
            throw new Failure("the " + option.label + " cannot be changed");
        } else if (Long.compareUnsigned(limit.soft(), limit.hard()) > 0) {
            throw new Failure(option.label + ": the soft limit (" + option.show(limit.soft())
                    + ") cannot be above the hard one (" + option.show(limit.hard()) + ")");
        }
        try {
            limits.set(option.resource, limit);
        } catch (SystemFailure refused) {
            throw new Failure(option.label + ": cannot change the limit: " + refused.getMessage());
        }
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        List<Candidate> candidates = new ArrayList<>(List.of(
                Candidate.NO_FILES,
                Candidate.of("unlimited"),
                Candidate.of("-a", "list all"),
                Candidate.of("-S", "the soft limit"),
                Candidate.of("-H", "the hard limit")));
        for (LimitOption option : LimitOption.values()) {
            candidates.add(Candidate.of("-" + option.letter, option.label));
        }
        return candidates;
    }
}
