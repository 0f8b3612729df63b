package dev.jysh.console.start;

/** What {@code --help} prints. */
public final class Usage {
    public static final String TEXT = """
            Usage: jysh [OPTIONS]                    the prompt; with no terminal, run standard input
                   jysh [OPTIONS] FILE [ARGS]        run a script
                   jysh [OPTIONS] -c TEXT [NAME [ARGS]]
                   jysh profile create|list|locate [NAME]
                   jysh doctor                       check the installation and say how to mend it

            A shell in which programs and Python-syntax code share one prompt.

              -c TEXT             run the text, and print the value of a final expression
              -s                  read the script from standard input; operands are its arguments
              -i                  load the start-up files; piped lines run as if typed
              -l, --login         read /etc/profile and ~/.profile first
              -a -C -e -f -u -x   as for set; + in place of - turns one off
              -o NAME             as for set, such as -o pipefail
              -p, --profile NAME  use that profile's configuration, history and stored state
              --quick             skip all configuration
              --logplay FILE      replay a log made by %logstart first
              --Section.option=VALUE
                                  set an option, over the configuration file
              -h, --help          print this
              --help-all          print this and every option
              --version           print the version

            At the prompt, %quickref gives a summary. For chsh, use jysh-login; see "man jysh".
            """;

    private Usage() {}
}
