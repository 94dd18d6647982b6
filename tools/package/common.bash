# What the checks of the package share.

say() { echo "package: $*" >&2; }
fail() { say "FAILED: $*"; exit 1; }
quietly() { "$@" >log 2>&1 || { cat log >&2; fail "$*"; }; }
prints() { [[ $("${@:2}") == *"$1"* ]] || fail "${*:2} does not print: $1"; }
