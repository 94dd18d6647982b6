"""Programs of a chosen shape and size, each linear in that size."""

from typing import Callable, NamedTuple

MODULE = """\
module M{0} = struct
  type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
  type entry = {{ key : string; mutable hits : int }}

  let rec insert x = function
    | Leaf -> Node (Leaf, x, Leaf)
    | Node (l, y, r) when x < y -> Node (insert x l, y, r)
    | Node (l, y, r) -> Node (l, y, insert x r)

  let rec fold f acc tree =
    match tree with
    | Leaf -> acc
    | Node (l, x, r) -> fold f (f (fold f acc l) x) r

  let sort items =
    let tree = List.fold_left (fun t x -> insert x t) Leaf items in
    List.rev (fold (fun acc x -> x :: acc) [] tree)

  let touch entries name =
    match List.filter (fun e -> e.key = name) entries with
    | [] -> {{ key = name; hits = 1 }} :: entries
    | first :: _ -> first.hits <- first.hits + 1; entries

  let report entries =
    let line e = Printf.sprintf "%s: %d" e.key e.hits in
    String.concat ", " (sort (List.map line entries))
end
"""


class Shape(NamedTuple):
    suffix: str
    text: Callable[[int], str]


def repeat(count: int, line: str) -> str:
    """Lines in which {0} counts from 1, and {1} from 0."""
    return "".join(line.format(i + 1, i) + "\n" for i in range(count))


def modules(lines: int) -> str:
    """Ordinary code."""
    return repeat(max(1, lines // (MODULE.count("\n") + 1)), MODULE)


def ml(head: str, line: str, tail: str) -> Shape:
    return Shape(".ml", lambda n: head + repeat(n, line) + tail.format(n))


def equal_rows(count: int) -> str:
    """Two object types with the same methods, in opposite orders."""
    methods = repeat(count // 2, "m{0} : int;").splitlines(True)
    return f"let v (r : <\n{''.join(methods)}>) : <\n{''.join(reversed(methods))}> = r"


def selections(count: int) -> str:
    """Each field of one closed record is selected. Every selection reads the
    row up to its field, so the time is quadratic."""
    return "let v (r : <\n" + repeat(count, "m{0} : unit;") + ">) =\n" + repeat(count, "r#m{0};") + "()"


def growing_row(count: int) -> str:
    """A document in which each row is the one before with a field more."""
    step = '{{"exists": [{0}]}}, {{"eq": [{0}, {{"row": {{"k{0}": ["int"]}}, "rest": {1}}}]}},'
    head = '{"format": "prenex-constraints", "version": 2, "constraint": [{"exists": [0]},\n'
    return head + repeat(count, step) + "[]]}"


SHAPES = {
    "modules": Shape(".ml", modules),
    "nested lets": ml("let v =\nlet g0 y = y in\n", "let g{0} y = g{1} y in", "g{0}"),
    "conditionals": ml("let v y =\n", "if y > {0} then Some y else", "None"),
    "operators": ml("let v y = y\n", "^ y", ""),
    "deep type": ml("let v y0 =\n", "let y{0} = [y{1}] in", "y{0} = y{0}"),
    "wide variant": ml("type t =\n", "| K{0} of int", "let v = K{0} 0"),
    "equal rows": Shape(".ml", equal_rows),
    "growing row": Shape(".json", growing_row),
    "lambda lets": Shape(
        ".lam", lambda n: "let g0 = \\y. y in\n" + repeat(n, "let g{0} = g{1} in") + "g0"
    ),
    "record fields": Shape(
        ".lam", lambda n: "(\\z. 0) (\\r.\n" + repeat(n, "let y = r.k{0} in") + "0)"
    ),
    "affine defs": Shape(
        ".aff", lambda n: "def g0 = \\y. y;\n" + repeat(n, "def g{0} = \\y. g{1} y;")
    ),
}
