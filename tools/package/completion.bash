# Bash completion for the Prenex tools. Flags and their values come from --help.

_prenex() {
  local word=$2 flag=$3 help values
  # Bash makes a word of the = in --flag=value.
  if [[ $word == = ]]; then
    word=
  elif [[ $flag == = ]]; then
    flag=${COMP_WORDS[COMP_CWORD - 2]}
  fi
  if [[ $flag == -I ]]; then
    compopt -o filenames +o default 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -d -- "$word")
    return
  fi
  help=$("$1" --help 2>/dev/null) || return
  values=$(awk -v flag="$flag=<value>" '
    $1 ~ /^-/ { chosen = $1 == flag }
    chosen && $1 ~ /^=[a-z]/ { print substr($1, 2) }' <<<"$help")
  if [[ $word == -* ]]; then
    values=$(awk '$1 ~ /^-/ { sub(/=.*/, "", $1); print $1 }' <<<"$help" | uniq)
  fi
  mapfile -t COMPREPLY < <(compgen -W "$values" -- "$word")
}

complete -o default -F _prenex constraint-gen constraint-dump constraint-solve constraint-infer constraint-lsp
