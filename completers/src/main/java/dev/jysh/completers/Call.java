package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import java.util.List;

/**
 * A command line of a program that has subcommands.
 *
 * @param program the file that would run
 * @param subcommand its main name, whichever alias was typed; empty before one is
 * @param word what is typed of the operand or of the option's value at the cursor
 */
record Call(Request request, String program, String subcommand, Arguments arguments, String word) {
    /** Those between the subcommand and the cursor. */
    List<String> operands() {
        List<String> all = arguments.operands();
        return all.isEmpty() ? all : all.subList(1, all.size());
    }

    List<Candidate> files() {
        return request.files(word, name -> true);
    }

    List<Candidate> directories() {
        return Offers.only(request.files(word, name -> false));
    }

    Call typing(String text) {
        return new Call(request, program, subcommand, arguments, text);
    }
}
