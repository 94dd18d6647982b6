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


INTERFACE = """\
type t
type event = Opened of {below}.t | Renamed of string * string | Closed
type summary = {{ title : string; total : int; latest : event option }}
module Names : Set.S with type elt = string
module type Weighted = sig type t val weight : t -> int end
module Ranking (Item : Weighted) : sig
  val best : ?limit:int -> Item.t list -> Item.t list
end
val create : ?title:string -> unit -> t
val record : t -> event:event -> t
val weight : t -> int
val summarize : ?prefix:string -> t -> summary
val busiest : limit:int -> t list -> t list
"""

IMPLEMENTATION = """\
type event = Opened of {below}.t | Renamed of string * string | Closed
type summary = {{ title : string; total : int; latest : event option }}
module Names = Set.Make (String)
module Counts = Map.Make (String)
type t = {{ name : string; events : event list; seen : int Counts.t }}
module type Weighted = sig type t val weight : t -> int end

module Ranking (Item : Weighted) = struct
  let best ?(limit = 10) items =
    ListLabels.sort items ~cmp:(fun a b -> Item.weight b - Item.weight a)
    |> ListLabels.filteri ~f:(fun index _ -> index < limit)
end

let create ?(title = "untitled") () = {{ name = title; events = []; seen = Counts.empty }}

let key = function
  | Opened part -> ({below}.summarize part ~prefix:"part ").title
  | Renamed (before, after) -> Printf.sprintf "%s -> %s" before after
  | Closed -> "closed"

let record log ~event =
  let bump count = Some (1 + Option.value count ~default:0) in
  {{ log with events = event :: log.events; seen = Counts.update (key event) bump log.seen }}

let weight log =
  Counts.fold (fun _ count sum -> sum + count) log.seen ({far}.weight ({far}.create ()))

let summarize ?(prefix = "") log =
  {{ title = prefix ^ log.name; total = weight log; latest = List.nth_opt log.events 0 }}

module Order = {far}.Ranking (struct type nonrec t = t let weight = weight end)
let busiest ~limit logs = Order.best ~limit logs
"""

FIRST_UNIT = """\
type t
type summary = { title : string }
module Ranking (Item : sig type t val weight : t -> int end) : sig
  val best : ?limit:int -> Item.t list -> Item.t list
end
val create : unit -> t
val weight : t -> int
val summarize : ?prefix:string -> t -> summary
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


def project(units: int) -> dict[str, str]:
    """By name, in the order of their dependencies: the files of units with interfaces,
    functors and labels. Each uses two earlier ones, and has ordinary code besides."""
    files = {"unit0.mli": FIRST_UNIT}
    for index in range(1, units + 1):
        others = {"below": f"Unit{index - 1}", "far": f"Unit{index // 2}"}
        files[f"unit{index}.mli"] = INTERFACE.format(**others)
        files[f"unit{index}.ml"] = IMPLEMENTATION.format(**others) + modules(200)
    return files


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
