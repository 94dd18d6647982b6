# Sums the lines of `llvm-cov show`, "NUMBER|COUNT|TEXT", by library.

index($0, root) == 1 {
  split(substr($0, length(root) + 1), part, "/")
  folder = part[1] "/" part[2] (part[2] == "Frontend" ? "/" part[3] : "")
  next
}

# A constexpr function may run only in the compiler, where nothing counts.
$3 ~ /^constexpr [A-Za-z:]+ [a-z][A-Za-z]*\(/ { in_constexpr = 1 }

$2 ~ /[0-9]/ {
  has_run = $2 ~ /[1-9]/
  run[folder] += has_run
  lines[folder] += has_run || !in_constexpr
}

$3 ~ /^(constexpr .*)?[}]$/ { in_constexpr = 0 }

END {
  for (folder in lines)
    printf "%-20s %5.1f%%  %5d of %5d lines\n", folder,
      100 * run[folder] / lines[folder], run[folder], lines[folder]
}
