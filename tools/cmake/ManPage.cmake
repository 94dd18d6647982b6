# Writes the manual page of TOOL to OUTPUT. It is made from --help, so that the
# two cannot disagree. ALL lists the tools.
execute_process(COMMAND ${TOOL} --help OUTPUT_VARIABLE text
                COMMAND_ERROR_IS_FATAL ANY)
cmake_path(GET TOOL STEM name)
string(TOUPPER ${name} title)
list(REMOVE_ITEM ALL ${name})
list(JOIN ALL "(1), " others)

function(rewrite pattern replacement)
  string(REGEX REPLACE "${pattern}" "${replacement}" text "${text}")
  set(text "${text}" PARENT_SCOPE)
endfunction()

string(APPEND text "\n.SH SEE ALSO\n${others}(1)\n.PP\n"
       "The manual is in share/doc/prenex, under the same prefix.\n")
rewrite("\n[A-Za-z]+ [Oo]ptions:\n" "")
rewrite("OVERVIEW: " ".SH NAME\n${name} - ")
rewrite("USAGE: " ".SH SYNOPSIS\n")
rewrite("\n(OPTIONS|EXAMPLES|EXIT STATUS): ?" "\n.SH \\1\n")
rewrite("\n  (-[^ ]+) +- " "\n.TP\n.B \\1\n")
rewrite("\n    =([^ ]+) +-   ([^\n]*)" "\n.RS\n.TP\n.B \\1\n\\2\n.RE")
rewrite("\n  (constraint-)" "\n.PP\n\\1")
rewrite("\n+" "\n")
string(REPLACE "-" "\\-" text "${text}")
file(WRITE ${OUTPUT}
     ".TH ${title} 1 \"\" \"Prenex ${VERSION}\"\n.nh\n.ad l\n${text}")
