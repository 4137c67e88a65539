# Bash completion for scilet. The commands and their options come from the program's own --help.

_scilet() {
    local program=$1 word=$2 command=${COMP_WORDS[1]} commands choices=
    commands=$("$program" --help | sed -n 's/^scilet \([a-z][a-z]*\).*/\1/p')
    if ((COMP_CWORD == 1)); then
        choices="$commands -e -f --help --version"
    elif [[ $word == -* ]] && grep -qxF -- "$command" <<<"$commands"; then
        choices="$("$program" "$command" --help | grep -oE '[[ ]--?[a-z][a-z-]*' | cut -c 2- | sort -u) --help"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")

    # The first word may also be a script. Later ones fall back on the names of files by themselves.
    if ((COMP_CWORD == 1)) && [[ $word != -* ]]; then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -X '!*.sc[ei]' -- "$word"; compgen -d -- "$word")
    fi
}

complete -o default -o filenames -F _scilet scilet
