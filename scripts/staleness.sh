# shellcheck shell=sh disable=SC3013 # Every Linux sh has test's -nt.
# Sourced by bin/jysh on every start from a checkout, so it starts no process.

# sources_are_newer CHECKOUT FILE: whether the file is missing, or older than something that goes into the jar.
sources_are_newer() {
    jysh_stamp=$2
    [ ! -f "$2" ] || any_is_newer "$1/pom.xml" "$1"/*/pom.xml "$1"/*/src/main
}

# A folder's own time shows that a file has gone from it.
any_is_newer() {
    for jysh_file; do
        if [ "$jysh_file" -nt "$jysh_stamp" ]; then return 0; fi
        case $jysh_file in
        *.java) ;;
        *) if [ -d "$jysh_file" ] && any_is_newer "$jysh_file"/*; then return 0; fi ;;
        esac
    done
    return 1
}
