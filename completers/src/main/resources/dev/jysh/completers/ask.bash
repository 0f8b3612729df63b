# shellcheck shell=bash disable=SC1090,SC2034,SC2317
# Runs a program's bash completion outside readline.
# Arguments: bash-completion's main file; a number, and so many definitions; the line; its words as bash would cut them.
# Output: records that end in NUL, each led by o (an option), f (a wish for files) or r (a reply).
exec 9>&1 >/dev/null

jysh_library=$1
jysh_definitions=("${@:3:$2}")
shift $(($2 + 2))
COMP_LINE=$1
shift
COMP_WORDS=("$@")
COMP_CWORD=$(($# - 1))
COMP_POINT=${#COMP_LINE}
COMP_TYPE=9
COMP_KEY=9
COMP_WORDBREAKS=$' \t\n"\'><=;|&(:'
jysh_program=${1##*/}
jysh_word=${COMP_WORDS[COMP_CWORD]}
[[ $jysh_word == *[=:] ]] && jysh_word=
set --

shopt -s extglob
. "$jysh_library"
for jysh_definition in "${jysh_definitions[@]}"; do
    eval "$jysh_definition"
done

# The programs that stock completions use to ask a server. They may only describe themselves.
for jysh_client in ssh showmount smbclient avahi-browse psql mysqlshow cvs; do
    eval "$jysh_client() { case \$1 in --help* | --usage | -H | -Q | -V) command $jysh_client \"\$@\" ;; esac; }"
done
smbtree() { :; }

# The real compopt works only under readline.
jysh_options=
compopt() {
    while (($# > 1)); do
        case $1 in
        -o) jysh_options+=" $2" ;;
        +o) jysh_options=${jysh_options// $2/} ;;
        esac
        shift
    done
}

# jysh lists files itself, so that any name works and matching is the same everywhere.
_filedir() { printf 'f%s/%s\0' "${1-}" "${cur-}" >&9; }
_comp_compgen_filedir() { _filedir "$@"; }

complete -p -- "$jysh_program" || __load_completion "$jysh_program" || _comp_load -- "$jysh_program"
jysh_spec=$(complete -p -- "$jysh_program") || exit 0
eval "set -- $jysh_spec"
shift
COMPREPLY=()
jysh_actions=()
jysh_call=("${COMP_WORDS[0]}" "$jysh_word" "${COMP_WORDS[COMP_CWORD - 1]}")
while (($# > 1)); do
    case $1 in
    -F) jysh_function=$2 && shift ;;
    -C) jysh_command=$2 && shift ;;
    -o) compopt -o "$2" && shift ;;
    *) jysh_actions+=("$1") ;;
    esac
    shift
done

[[ ${jysh_function-} ]] && "$jysh_function" "${jysh_call[@]}"
if [[ ${jysh_command-} ]]; then
    export COMP_LINE COMP_POINT COMP_TYPE COMP_KEY
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(eval "$jysh_command" '"${jysh_call[@]}"')
fi
if ((${#jysh_actions[@]})); then
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "${jysh_actions[@]}" -- "$jysh_word")
fi

IFS=' ' read -r -a jysh_set <<<"$jysh_options"
printf 'o%s\0' "${jysh_set[@]}" >&9
printf 'r%s\0' "${COMPREPLY[@]}" >&9
