package dev.jysh.completers;

import java.util.List;

/** What the apt programs take but do not list in their help, laid out as help text. */
final class AptTables {
    private static final String EVERYWHERE = """
            -h, --help  show a summary of the commands
            -v, --version  show the version
            -c, --config-file FILE  read this configuration too
            -o, --option SETTING  set one configuration item
            -q, --quiet  leave out progress output
            """;

    private static final String RELEASE = "-t, --target-release RELEASE  prefer the packages of this release\n";

    private static final String CHANGING = RELEASE + """
            -y, --yes, --assume-yes  answer yes to every question
            --assume-no  answer no to every question
            -s, --simulate, --dry-run  show what would happen and change nothing
            -d, --download-only  fetch the packages without unpacking them
            -f, --fix-broken  repair broken dependencies
            -m, --ignore-missing, --fix-missing  go on without packages that cannot be fetched
            -V, --verbose-versions  show full version numbers
            -u, --show-upgraded  list the packages to be upgraded
            -a, --host-architecture ARCH  build for this architecture
            --no-install-recommends  leave out recommended packages
            --install-suggests  bring in suggested packages too
            --no-download  use only what is fetched already
            --no-upgrade  leave installed packages at their version
            --only-upgrade  upgrade, but install nothing new
            --with-new-pkgs  let an upgrade install new dependencies
            --reinstall  install again what is up to date
            --purge  delete the configuration of removed packages
            --autoremove, --auto-remove  also remove dependencies that nothing needs
            --no-remove  stop if a package would be removed
            --mark-auto  count the new packages as installed automatically
            --ignore-hold  change held packages too
            --allow-downgrades  go on if a package would be downgraded
            --allow-remove-essential  go on if an essential package would be removed
            --allow-change-held-packages  go on if a held package would change
            --allow-unauthenticated  accept packages whose signature cannot be checked
            --trivial-only  stop at anything that would ask a question
            --print-uris  print the addresses instead of fetching
            --show-progress  show a progress bar
            """;

    private static final String UPDATING = """
            --allow-insecure-repositories  accept repositories that are not signed
            --allow-releaseinfo-change  accept a repository whose release details changed
            --error-on KIND  fail on any error, with 'any'
            --no-list-cleanup  keep the lists of sources that are gone
            --print-uris  print the addresses instead of fetching
            """;

    private static final String SOURCES = """
            -b, --compile, --build  build the source after fetching it
            -P, --build-profiles PROFILES  turn on these build profiles
            --only-source  take the names as source packages only
            --diff-only  fetch only Debian's changes
            --dsc-only  fetch only the control file
            --tar-only  fetch only the upstream archive
            --arch-only  only what building for an architecture needs
            --indep-only  only what building the portable packages needs
            """;

    private static final String LISTING = """
            --installed  only installed packages
            --upgradable  only packages with a newer version
            --manual-installed  only packages that were asked for
            -a, --all-versions  every version of each package
            """;

    private static final String SEARCHING = """
            -n, --names-only  search the names, not the descriptions
            -f, --full  show whole records
            """;

    private static final String DEPENDING = """
            -i, --important  only Depends and Pre-Depends
            --installed  only installed packages
            --recurse  follow the relations all the way
            --implicit  show implied relations too
            --no-pre-depends  leave out Pre-Depends
            --no-depends  leave out Depends
            --no-recommends  leave out Recommends
            --no-suggests  leave out Suggests
            --no-conflicts  leave out Conflicts
            --no-breaks  leave out Breaks
            --no-replaces  leave out Replaces
            --no-enhances  leave out Enhances
            """;

    private static final String SHOWING = """
            -a, --all-versions  every version of the package
            --no-all-versions  only the version that would be installed
            """;

    private static final String CACHE_OPTIONS = """
            -p, --pkg-cache FILE  where the package cache is
            -s, --src-cache FILE  where the source cache is
            -g, --generate  rebuild a stale cache
            --no-generate  use the cache as it is
            --with-source FILE  read package details from this file too
            """;

    private static final String CLEANING = """
            purge  remove packages with their configuration
            autopurge  purge the dependencies that nothing needs
            clean  delete all fetched package files
            autoclean  delete the package files that are out of date
            dist-upgrade  upgrade, adding and removing packages as needed
            full-upgrade  upgrade, adding and removing packages as needed
            build-dep  install what building a source package needs
            source  fetch a source package
            download  fetch a package file into this directory
            changelog  show a package's changes
            """;

    private static final String QUERYING = """
            depends  show what a package needs
            rdepends  show what needs a package
            policy  show the versions on offer and their priorities
            showsrc  show a source package's record
            """;

    private static final String CACHE_COMMANDS = """
            showpkg  show a package's versions and relations
            madison  list a package's versions and where they come from
            stats  show figures about the cache
            unmet  list unmet dependencies
            dump  list every package briefly
            dumpavail  print every available package's record
            dotty  write a dependency graph for Graphviz
            gencaches  build the package cache
            """;

    private AptTables() {}

    static List<String> subcommands(String program) {
        return TextFile.lines(
                switch (program) {
                    case "apt" -> CLEANING + QUERYING;
                    case "apt-get" -> CLEANING + "indextargets  list the index files that update fetches";
                    case "apt-cache" -> QUERYING + CACHE_COMMANDS;
                    default -> "showinstall  list the packages selected for installing";
                });
    }

    static List<String> sharedOptions(String program) {
        return TextFile.lines(EVERYWHERE
                + switch (program) {
                    case "apt-get" -> CHANGING;
                    case "apt-cache" -> RELEASE + CACHE_OPTIONS;
                    case "apt-mark" -> "-f, --file FILE  keep the marks in this file";
                    default -> RELEASE + "-y, --yes, --assume-yes  answer yes to every question";
                });
    }

    static List<String> options(String program, String subcommand) {
        return TextFile.lines(
                switch (program.equals("apt-mark") ? "" : subcommand) {
                    case "install",
                            "reinstall",
                            "remove",
                            "purge",
                            "autoremove",
                            "autopurge",
                            "upgrade",
                            "full-upgrade",
                            "dist-upgrade",
                            "satisfy" -> CHANGING;
                    case "source", "build-dep" -> SOURCES + CHANGING;
                    case "update" -> UPDATING;
                    case "list" -> LISTING;
                    case "search" -> SEARCHING;
                    case "depends", "rdepends" -> DEPENDING;
                    case "show" -> SHOWING;
                    default -> "";
                });
    }
}
