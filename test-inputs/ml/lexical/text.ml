let characters = ['a'; '"'; '\''; '\\'; '\n'; '\t'; '\b'; '\r'; '\ '; '\065'; '\x41'; '\o101']
let newline = '
'
let strings = ["\"\\\n"; "\065\x41\o101"; "\u{1F600}"; "é"; "two
lines"; "\q is kept"]
let quoted = [{||}; {|"\|}; {end|a |} b|end}]
let primes' x' = x'
let _underscore = ()
