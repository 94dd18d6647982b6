(* The types of OCaml 4.13's standard library, as far as Hindley-Milner can
   express them.

   This file is read lazily, by its lines, so its layout is fixed:
   - a value is one line;
   - a type or an exception goes on over the lines indented further than it;
   - a module closes with "end" on a line of its own, indented as it began;
   - an "omitted" attribute lists names that exist in OCaml and not here. *)

exception Exit
exception Match_failure of (string * int * int)
exception Assert_failure of (string * int * int)
exception Invalid_argument of string
exception Failure of string
exception Not_found
exception Out_of_memory
exception Stack_overflow
exception Sys_error of string
exception End_of_file
exception Division_by_zero
exception Sys_blocked_io
exception Undefined_recursive_module of (string * int * int)
type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
type in_channel
type out_channel
type open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock
type 'a ref = { mutable contents : 'a }
type ('a, 'b) result = Ok of 'a | Error of 'b
type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 = ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4
val ( ! ) : 'a ref -> 'a
val ( != ) : 'a -> 'a -> bool
val ( & ) : bool -> bool -> bool
val ( && ) : bool -> bool -> bool
val ( * ) : int -> int -> int
val ( ** ) : float -> float -> float
val ( *. ) : float -> float -> float
val ( + ) : int -> int -> int
val ( +. ) : float -> float -> float
val ( - ) : int -> int -> int
val ( -. ) : float -> float -> float
val ( / ) : int -> int -> int
val ( /. ) : float -> float -> float
val ( := ) : 'a ref -> 'a -> unit
val ( < ) : 'a -> 'a -> bool
val ( <= ) : 'a -> 'a -> bool
val ( <> ) : 'a -> 'a -> bool
val ( = ) : 'a -> 'a -> bool
val ( == ) : 'a -> 'a -> bool
val ( > ) : 'a -> 'a -> bool
val ( >= ) : 'a -> 'a -> bool
val ( @ ) : 'a list -> 'a list -> 'a list
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"
val ( ^ ) : string -> string -> string
val ( ^^ ) : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('f, 'b, 'c, 'e, 'g, 'h) format6 -> ('a, 'b, 'c, 'd, 'g, 'h) format6
val __FILE__ : string
val __FUNCTION__ : string
val __LINE_OF__ : 'a -> int * 'a
val __LINE__ : int
val __LOC_OF__ : 'a -> string * 'a
val __LOC__ : string
val __MODULE__ : string
val __POS_OF__ : 'a -> (string * int * int * int) * 'a
val __POS__ : string * int * int * int
val abs : int -> int
val abs_float : float -> float
val acos : float -> float
val acosh : float -> float
val asin : float -> float
val asinh : float -> float
val ( asr ) : int -> int -> int
val at_exit : (unit -> unit) -> unit
val atan : float -> float
val atan2 : float -> float -> float
val atanh : float -> float
val bool_of_string : string -> bool
val bool_of_string_opt : string -> bool option
val ceil : float -> float
val char_of_int : int -> char
val classify_float : float -> fpclass
val close_in : in_channel -> unit
val close_in_noerr : in_channel -> unit
val close_out : out_channel -> unit
val close_out_noerr : out_channel -> unit
val compare : 'a -> 'a -> int
val copysign : float -> float -> float
val cos : float -> float
val cosh : float -> float
val decr : int ref -> unit
val do_at_exit : unit -> unit
val epsilon_float : float
val exit : int -> 'a
val exp : float -> float
val expm1 : float -> float
val failwith : string -> 'a
val float : int -> float
val float_of_int : int -> float
val float_of_string : string -> float
val float_of_string_opt : string -> float option
val floor : float -> float
val flush : out_channel -> unit
val flush_all : unit -> unit
val format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
val frexp : float -> float * int
val fst : 'a * 'b -> 'a
val hypot : float -> float -> float
val ignore : 'a -> unit
val in_channel_length : in_channel -> int
val incr : int ref -> unit
val infinity : float
val input : in_channel -> bytes -> int -> int -> int
val input_binary_int : in_channel -> int
val input_byte : in_channel -> int
val input_char : in_channel -> char
val input_line : in_channel -> string
val input_value : in_channel -> 'a
val int_of_char : char -> int
val int_of_float : float -> int
val int_of_string : string -> int
val int_of_string_opt : string -> int option
val invalid_arg : string -> 'a
val ( land ) : int -> int -> int
val ldexp : float -> int -> float
val lnot : int -> int
val log : float -> float
val log10 : float -> float
val log1p : float -> float
val ( lor ) : int -> int -> int
val ( lsl ) : int -> int -> int
val ( lsr ) : int -> int -> int
val ( lxor ) : int -> int -> int
val max : 'a -> 'a -> 'a
val max_float : float
val max_int : int
val min : 'a -> 'a -> 'a
val min_float : float
val min_int : int
val ( mod ) : int -> int -> int
val mod_float : float -> float -> float
val modf : float -> float * float
val nan : float
val neg_infinity : float
val not : bool -> bool
val open_in : string -> in_channel
val open_in_bin : string -> in_channel
val open_in_gen : open_flag list -> int -> string -> in_channel
val open_out : string -> out_channel
val open_out_bin : string -> out_channel
val open_out_gen : open_flag list -> int -> string -> out_channel
val ( or ) : bool -> bool -> bool
val out_channel_length : out_channel -> int
val output : out_channel -> bytes -> int -> int -> unit
val output_binary_int : out_channel -> int -> unit
val output_byte : out_channel -> int -> unit
val output_bytes : out_channel -> bytes -> unit
val output_char : out_channel -> char -> unit
val output_string : out_channel -> string -> unit
val output_substring : out_channel -> string -> int -> int -> unit
val output_value : out_channel -> 'a -> unit
val pos_in : in_channel -> int
val pos_out : out_channel -> int
val pred : int -> int
val prerr_bytes : bytes -> unit
val prerr_char : char -> unit
val prerr_endline : string -> unit
val prerr_float : float -> unit
val prerr_int : int -> unit
val prerr_newline : unit -> unit
val prerr_string : string -> unit
val print_bytes : bytes -> unit
val print_char : char -> unit
val print_endline : string -> unit
val print_float : float -> unit
val print_int : int -> unit
val print_newline : unit -> unit
val print_string : string -> unit
external raise : exn -> 'a = "%raise"
external raise_notrace : exn -> 'a = "%raise_notrace"
val read_float : unit -> float
val read_float_opt : unit -> float option
val read_int : unit -> int
val read_int_opt : unit -> int option
val read_line : unit -> string
val really_input : in_channel -> bytes -> int -> int -> unit
val really_input_string : in_channel -> int -> string
val ref : 'a -> 'a ref
val seek_in : in_channel -> int -> unit
val seek_out : out_channel -> int -> unit
val set_binary_mode_in : in_channel -> bool -> unit
val set_binary_mode_out : out_channel -> bool -> unit
val sin : float -> float
val sinh : float -> float
val snd : 'a * 'b -> 'b
val sqrt : float -> float
val stderr : out_channel
val stdin : in_channel
val stdout : out_channel
val string_of_bool : bool -> string
val string_of_float : float -> string
val string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string
val string_of_int : int -> string
val succ : int -> int
val tan : float -> float
val tanh : float -> float
val truncate : float -> int
val unsafe_really_input : in_channel -> bytes -> int -> int -> unit
val valid_float_lexem : string -> string
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"
val ( || ) : bool -> bool -> bool
val ( ~+ ) : int -> int
val ( ~+. ) : float -> float
val ( ~- ) : int -> int
val ( ~-. ) : float -> float
[@@@omitted "module Arg ArrayLabels Atomic Bigarray BytesLabels Callback"]
[@@@omitted "module CamlinternalAtomic CamlinternalFormat"]
[@@@omitted "module CamlinternalFormatBasics CamlinternalLazy"]
[@@@omitted "module CamlinternalMod CamlinternalOO Complex Digest Dynlink"]
[@@@omitted "module Ephemeron Gc Genlex LargeFile Lexing ListLabels Map"]
[@@@omitted "module Marshal MoreLabels Obj Oo Parsing Pervasives Scanf Set"]
[@@@omitted "module StdLabels Str Stream StringLabels Uchar Unix UnixLabels"]
[@@@omitted "module Weak"]

module Array : sig
  type 'a t = 'a array
  val append : 'a array -> 'a array -> 'a array
  val blit : 'a array -> int -> 'a array -> int -> int -> unit
  val combine : 'a array -> 'b array -> ('a * 'b) array
  val concat : 'a array list -> 'a array
  val copy : 'a array -> 'a array
  val create : int -> 'a -> 'a array
  val create_float : int -> float array
  val create_matrix : int -> int -> 'a -> 'a array array
  val exists : ('a -> bool) -> 'a array -> bool
  val exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
  val fast_sort : ('a -> 'a -> int) -> 'a array -> unit
  val fill : 'a array -> int -> int -> 'a -> unit
  val find_map : ('a -> 'b option) -> 'a array -> 'b option
  val find_opt : ('a -> bool) -> 'a array -> 'a option
  val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
  val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
  val fold_right : ('a -> 'b -> 'b) -> 'a array -> 'b -> 'b
  val for_all : ('a -> bool) -> 'a array -> bool
  val for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
  val get : 'a array -> int -> 'a
  val init : int -> (int -> 'a) -> 'a array
  val iter : ('a -> unit) -> 'a array -> unit
  val iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
  val iteri : (int -> 'a -> unit) -> 'a array -> unit
  val length : 'a array -> int
  val make : int -> 'a -> 'a array
  val make_float : int -> float array
  val make_matrix : int -> int -> 'a -> 'a array array
  val map : ('a -> 'b) -> 'a array -> 'b array
  val map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
  val mapi : (int -> 'a -> 'b) -> 'a array -> 'b array
  val mem : 'a -> 'a array -> bool
  val memq : 'a -> 'a array -> bool
  val of_list : 'a list -> 'a array
  val of_seq : 'a Seq.t -> 'a array
  val set : 'a array -> int -> 'a -> unit
  val sort : ('a -> 'a -> int) -> 'a array -> unit
  val split : ('a * 'b) array -> 'a array * 'b array
  val stable_sort : ('a -> 'a -> int) -> 'a array -> unit
  val sub : 'a array -> int -> int -> 'a array
  val to_list : 'a array -> 'a list
  val to_seq : 'a array -> 'a Seq.t
  val to_seqi : 'a array -> (int * 'a) Seq.t
  val unsafe_get : 'a array -> int -> 'a
  val unsafe_set : 'a array -> int -> 'a -> unit
  [@@@omitted "module Floatarray"]
end

module Bool : sig
  type t = bool = false | true
  val ( && ) : bool -> bool -> bool
  val compare : bool -> bool -> int
  val equal : bool -> bool -> bool
  val not : bool -> bool
  val to_float : bool -> float
  val to_int : bool -> int
  val to_string : bool -> string
  val ( || ) : bool -> bool -> bool
end

module Buffer : sig
  type t
  val add_buffer : t -> t -> unit
  val add_bytes : t -> bytes -> unit
  val add_channel : t -> in_channel -> int -> unit
  val add_char : t -> char -> unit
  val add_int16_be : t -> int -> unit
  val add_int16_le : t -> int -> unit
  val add_int16_ne : t -> int -> unit
  val add_int32_be : t -> int32 -> unit
  val add_int32_le : t -> int32 -> unit
  val add_int32_ne : t -> int32 -> unit
  val add_int64_be : t -> int64 -> unit
  val add_int64_le : t -> int64 -> unit
  val add_int64_ne : t -> int64 -> unit
  val add_int8 : t -> int -> unit
  val add_seq : t -> char Seq.t -> unit
  val add_string : t -> string -> unit
  val add_subbytes : t -> bytes -> int -> int -> unit
  val add_substitute : t -> (string -> string) -> string -> unit
  val add_substring : t -> string -> int -> int -> unit
  val add_uint16_be : t -> int -> unit
  val add_uint16_le : t -> int -> unit
  val add_uint16_ne : t -> int -> unit
  val add_uint8 : t -> int -> unit
  val blit : t -> int -> bytes -> int -> int -> unit
  val clear : t -> unit
  val contents : t -> string
  val create : int -> t
  val length : t -> int
  val nth : t -> int -> char
  val of_seq : char Seq.t -> t
  val output_buffer : out_channel -> t -> unit
  val reset : t -> unit
  val sub : t -> int -> int -> string
  val to_bytes : t -> bytes
  val to_seq : t -> char Seq.t
  val to_seqi : t -> (int * char) Seq.t
  val truncate : t -> int -> unit
  [@@@omitted "val add_utf_16be_uchar add_utf_16le_uchar add_utf_8_uchar"]
end

module Bytes : sig
  type t = bytes
  val blit : bytes -> int -> bytes -> int -> int -> unit
  val blit_string : string -> int -> bytes -> int -> int -> unit
  val capitalize : bytes -> bytes
  val capitalize_ascii : bytes -> bytes
  val cat : bytes -> bytes -> bytes
  val compare : t -> t -> int
  val concat : bytes -> bytes list -> bytes
  val contains : bytes -> char -> bool
  val contains_from : bytes -> int -> char -> bool
  val copy : bytes -> bytes
  val create : int -> bytes
  val empty : bytes
  val equal : t -> t -> bool
  val escaped : bytes -> bytes
  val exists : (char -> bool) -> bytes -> bool
  val extend : bytes -> int -> int -> bytes
  val fill : bytes -> int -> int -> char -> unit
  val fold_left : ('a -> char -> 'a) -> 'a -> bytes -> 'a
  val fold_right : (char -> 'a -> 'a) -> bytes -> 'a -> 'a
  val for_all : (char -> bool) -> bytes -> bool
  val get : bytes -> int -> char
  val get_int16_be : bytes -> int -> int
  val get_int16_le : bytes -> int -> int
  val get_int16_ne : bytes -> int -> int
  val get_int32_be : bytes -> int -> int32
  val get_int32_le : bytes -> int -> int32
  val get_int32_ne : bytes -> int -> int32
  val get_int64_be : bytes -> int -> int64
  val get_int64_le : bytes -> int -> int64
  val get_int64_ne : bytes -> int -> int64
  val get_int8 : bytes -> int -> int
  val get_uint16_be : bytes -> int -> int
  val get_uint16_le : bytes -> int -> int
  val get_uint16_ne : bytes -> int -> int
  val get_uint8 : bytes -> int -> int
  val index : bytes -> char -> int
  val index_from : bytes -> int -> char -> int
  val index_from_opt : bytes -> int -> char -> int option
  val index_opt : bytes -> char -> int option
  val init : int -> (int -> char) -> bytes
  val iter : (char -> unit) -> bytes -> unit
  val iteri : (int -> char -> unit) -> bytes -> unit
  val length : bytes -> int
  val lowercase : bytes -> bytes
  val lowercase_ascii : bytes -> bytes
  val make : int -> char -> bytes
  val map : (char -> char) -> bytes -> bytes
  val mapi : (int -> char -> char) -> bytes -> bytes
  val of_seq : char Seq.t -> t
  val of_string : string -> bytes
  val rcontains_from : bytes -> int -> char -> bool
  val rindex : bytes -> char -> int
  val rindex_from : bytes -> int -> char -> int
  val rindex_from_opt : bytes -> int -> char -> int option
  val rindex_opt : bytes -> char -> int option
  val set : bytes -> int -> char -> unit
  val set_int16_be : bytes -> int -> int -> unit
  val set_int16_le : bytes -> int -> int -> unit
  val set_int16_ne : bytes -> int -> int -> unit
  val set_int32_be : bytes -> int -> int32 -> unit
  val set_int32_le : bytes -> int -> int32 -> unit
  val set_int32_ne : bytes -> int -> int32 -> unit
  val set_int64_be : bytes -> int -> int64 -> unit
  val set_int64_le : bytes -> int -> int64 -> unit
  val set_int64_ne : bytes -> int -> int64 -> unit
  val set_int8 : bytes -> int -> int -> unit
  val set_uint16_be : bytes -> int -> int -> unit
  val set_uint16_le : bytes -> int -> int -> unit
  val set_uint16_ne : bytes -> int -> int -> unit
  val set_uint8 : bytes -> int -> int -> unit
  val split_on_char : char -> bytes -> bytes list
  val sub : bytes -> int -> int -> bytes
  val sub_string : bytes -> int -> int -> string
  val to_seq : t -> char Seq.t
  val to_seqi : t -> (int * char) Seq.t
  val to_string : bytes -> string
  val trim : bytes -> bytes
  val uncapitalize : bytes -> bytes
  val uncapitalize_ascii : bytes -> bytes
  val unsafe_blit : bytes -> int -> bytes -> int -> int -> unit
  val unsafe_blit_string : string -> int -> bytes -> int -> int -> unit
  val unsafe_fill : bytes -> int -> int -> char -> unit
  val unsafe_get : bytes -> int -> char
  val unsafe_of_string : string -> bytes
  val unsafe_set : bytes -> int -> char -> unit
  val unsafe_to_string : bytes -> string
  val uppercase : bytes -> bytes
  val uppercase_ascii : bytes -> bytes
  [@@@omitted "val ends_with starts_with"]
end

module Char : sig
  type t = char
  val chr : int -> char
  val code : char -> int
  val compare : t -> t -> int
  val equal : t -> t -> bool
  val escaped : char -> string
  val lowercase : char -> char
  val lowercase_ascii : char -> char
  val unsafe_chr : int -> char
  val uppercase : char -> char
  val uppercase_ascii : char -> char
end

module Either : sig
  type ('a, 'b) t = Left of 'a | Right of 'b
  val find_left : ('a, 'b) t -> 'a option
  val find_right : ('a, 'b) t -> 'b option
  val is_left : ('a, 'b) t -> bool
  val is_right : ('a, 'b) t -> bool
  val left : 'a -> ('a, 'b) t
  val map_left : ('a -> 'b) -> ('a, 'c) t -> ('b, 'c) t
  val map_right : ('a -> 'b) -> ('c, 'a) t -> ('c, 'b) t
  val right : 'a -> ('b, 'a) t
  [@@@omitted "val compare equal fold for_all iter map"]
end

module Filename : sig
  val basename : string -> string
  val check_suffix : string -> string -> bool
  val chop_extension : string -> string
  val chop_suffix : string -> string -> string
  val concat : string -> string -> string
  val current_dir_name : string
  val dir_sep : string
  val dirname : string -> string
  val extension : string -> string
  val get_temp_dir_name : unit -> string
  val is_implicit : string -> bool
  val is_relative : string -> bool
  val null : string
  val parent_dir_name : string
  val quote : string -> string
  val remove_extension : string -> string
  val set_temp_dir_name : string -> unit
  val temp_dir_name : string
  [@@@omitted "val chop_suffix_opt open_temp_file quote_command temp_file"]
end

module Float : sig
  type nonrec fpclass = fpclass =
    | FP_normal
    | FP_subnormal
    | FP_zero
    | FP_infinite
    | FP_nan
  type t = float
  val abs : float -> float
  val acos : float -> float
  val acosh : float -> float
  val add : float -> float -> float
  val asin : float -> float
  val asinh : float -> float
  val atan : float -> float
  val atan2 : float -> float -> float
  val atanh : float -> float
  val cbrt : float -> float
  val ceil : float -> float
  val classify_float : float -> fpclass
  val compare : t -> t -> int
  val copy_sign : float -> float -> float
  val cos : float -> float
  val cosh : float -> float
  val div : float -> float -> float
  val epsilon : float
  val equal : t -> t -> bool
  val erf : float -> float
  val erfc : float -> float
  val exp : float -> float
  val exp2 : float -> float
  val expm1 : float -> float
  val floor : float -> float
  val fma : float -> float -> float -> float
  val frexp : float -> float * int
  val hash : t -> int
  val hypot : float -> float -> float
  val infinity : float
  val is_finite : float -> bool
  val is_infinite : float -> bool
  val is_integer : float -> bool
  val is_nan : float -> bool
  val ldexp : float -> int -> float
  val log : float -> float
  val log10 : float -> float
  val log1p : float -> float
  val log2 : float -> float
  val max : float -> float -> float
  val max_float : float
  val max_num : t -> t -> t
  val min : t -> t -> t
  val min_float : float
  val min_max : float -> float -> float * float
  val min_max_num : float -> float -> float * float
  val min_num : t -> t -> t
  val minus_one : float
  val modf : float -> float * float
  val mul : float -> float -> float
  val nan : float
  val neg : float -> float
  val neg_infinity : float
  val next_after : float -> float -> float
  val of_int : int -> float
  val of_string : string -> float
  val of_string_opt : string -> float option
  val one : float
  val pi : float
  val pow : float -> float -> float
  val pred : float -> float
  val rem : float -> float -> float
  val round : float -> float
  val sign_bit : float -> bool
  val sin : float -> float
  val sinh : float -> float
  val sqrt : float -> float
  val sub : float -> float -> float
  val succ : float -> float
  val tan : float -> float
  val tanh : float -> float
  val to_int : float -> int
  val to_string : float -> string
  val trunc : float -> float
  val zero : float
  [@@@omitted "module Array ArrayLabels"]
end

module Format : sig
  type formatter
  type geometry = { max_indent : int; margin : int }
  type stag = String_tag of string
  type tag = string
  type formatter_out_functions =
    { out_string : string -> int -> int -> unit;
      out_flush : unit -> unit;
      out_newline : unit -> unit;
      out_spaces : int -> unit;
      out_indent : int -> unit }
  type formatter_stag_functions =
    { mark_open_stag : stag -> string;
      mark_close_stag : stag -> string;
      print_open_stag : stag -> unit;
      print_close_stag : stag -> unit }
  type symbolic_output_item =
    | Output_flush
    | Output_newline
    | Output_string of string
    | Output_spaces of int
    | Output_indent of int
  type symbolic_output_buffer
  type formatter_tag_functions =
    { mark_open_tag : tag -> string;
      mark_close_tag : tag -> string;
      print_open_tag : tag -> unit;
      print_close_tag : tag -> unit }
  val add_symbolic_output_item : symbolic_output_buffer -> symbolic_output_item -> unit
  val asprintf : ('a, formatter, unit, string) format4 -> 'a
  val bprintf : Buffer.t -> ('a, formatter, unit) format -> 'a
  val check_geometry : geometry -> bool
  val clear_symbolic_output_buffer : symbolic_output_buffer -> unit
  val close_box : unit -> unit
  val close_stag : unit -> unit
  val close_tag : unit -> unit
  val close_tbox : unit -> unit
  val dprintf : ('a, formatter, unit, formatter -> unit) format4 -> 'a
  val eprintf : ('a, formatter, unit) format -> 'a
  val err_formatter : formatter
  val flush_str_formatter : unit -> string
  val flush_symbolic_output_buffer : symbolic_output_buffer -> symbolic_output_item list
  val force_newline : unit -> unit
  val formatter_of_buffer : Buffer.t -> formatter
  val formatter_of_out_channel : out_channel -> formatter
  val formatter_of_out_functions : formatter_out_functions -> formatter
  val formatter_of_symbolic_output_buffer : symbolic_output_buffer -> formatter
  val fprintf : formatter -> ('a, formatter, unit) format -> 'a
  val get_all_formatter_output_functions : unit -> (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) * (int -> unit)
  val get_ellipsis_text : unit -> string
  val get_formatter_out_functions : unit -> formatter_out_functions
  val get_formatter_output_functions : unit -> (string -> int -> int -> unit) * (unit -> unit)
  val get_formatter_stag_functions : unit -> formatter_stag_functions
  val get_formatter_tag_functions : unit -> formatter_tag_functions
  val get_geometry : unit -> geometry
  val get_margin : unit -> int
  val get_mark_tags : unit -> bool
  val get_max_boxes : unit -> int
  val get_max_indent : unit -> int
  val get_print_tags : unit -> bool
  val get_symbolic_output_buffer : symbolic_output_buffer -> symbolic_output_item list
  val ifprintf : formatter -> ('a, formatter, unit) format -> 'a
  val ikfprintf : (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
  val kasprintf : (string -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
  val kdprintf : ((formatter -> unit) -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
  val kfprintf : (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
  val kprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
  val ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
  val make_formatter : (string -> int -> int -> unit) -> (unit -> unit) -> formatter
  val make_symbolic_output_buffer : unit -> symbolic_output_buffer
  val open_box : int -> unit
  val open_hbox : unit -> unit
  val open_hovbox : int -> unit
  val open_hvbox : int -> unit
  val open_stag : stag -> unit
  val open_tag : tag -> unit
  val open_tbox : unit -> unit
  val open_vbox : int -> unit
  val over_max_boxes : unit -> bool
  val pp_close_box : formatter -> unit -> unit
  val pp_close_stag : formatter -> unit -> unit
  val pp_close_tag : formatter -> unit -> unit
  val pp_close_tbox : formatter -> unit -> unit
  val pp_force_newline : formatter -> unit -> unit
  val pp_get_all_formatter_output_functions : formatter -> unit -> (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) * (int -> unit)
  val pp_get_ellipsis_text : formatter -> unit -> string
  val pp_get_formatter_out_functions : formatter -> unit -> formatter_out_functions
  val pp_get_formatter_output_functions : formatter -> unit -> (string -> int -> int -> unit) * (unit -> unit)
  val pp_get_formatter_stag_functions : formatter -> unit -> formatter_stag_functions
  val pp_get_formatter_tag_functions : formatter -> unit -> formatter_tag_functions
  val pp_get_geometry : formatter -> unit -> geometry
  val pp_get_margin : formatter -> unit -> int
  val pp_get_mark_tags : formatter -> unit -> bool
  val pp_get_max_boxes : formatter -> unit -> int
  val pp_get_max_indent : formatter -> unit -> int
  val pp_get_print_tags : formatter -> unit -> bool
  val pp_open_box : formatter -> int -> unit
  val pp_open_hbox : formatter -> unit -> unit
  val pp_open_hovbox : formatter -> int -> unit
  val pp_open_hvbox : formatter -> int -> unit
  val pp_open_stag : formatter -> stag -> unit
  val pp_open_tag : formatter -> tag -> unit
  val pp_open_tbox : formatter -> unit -> unit
  val pp_open_vbox : formatter -> int -> unit
  val pp_over_max_boxes : formatter -> unit -> bool
  val pp_print_as : formatter -> int -> string -> unit
  val pp_print_bool : formatter -> bool -> unit
  val pp_print_break : formatter -> int -> int -> unit
  val pp_print_bytes : formatter -> bytes -> unit
  val pp_print_char : formatter -> char -> unit
  val pp_print_cut : formatter -> unit -> unit
  val pp_print_float : formatter -> float -> unit
  val pp_print_flush : formatter -> unit -> unit
  val pp_print_if_newline : formatter -> unit -> unit
  val pp_print_int : formatter -> int -> unit
  val pp_print_newline : formatter -> unit -> unit
  val pp_print_space : formatter -> unit -> unit
  val pp_print_string : formatter -> string -> unit
  val pp_print_tab : formatter -> unit -> unit
  val pp_print_tbreak : formatter -> int -> int -> unit
  val pp_print_text : formatter -> string -> unit
  val pp_set_ellipsis_text : formatter -> string -> unit
  val pp_set_formatter_out_channel : formatter -> out_channel -> unit
  val pp_set_formatter_out_functions : formatter -> formatter_out_functions -> unit
  val pp_set_formatter_output_functions : formatter -> (string -> int -> int -> unit) -> (unit -> unit) -> unit
  val pp_set_formatter_stag_functions : formatter -> formatter_stag_functions -> unit
  val pp_set_formatter_tag_functions : formatter -> formatter_tag_functions -> unit
  val pp_set_margin : formatter -> int -> unit
  val pp_set_mark_tags : formatter -> bool -> unit
  val pp_set_max_boxes : formatter -> int -> unit
  val pp_set_max_indent : formatter -> int -> unit
  val pp_set_print_tags : formatter -> bool -> unit
  val pp_set_tab : formatter -> unit -> unit
  val pp_set_tags : formatter -> bool -> unit
  val pp_update_geometry : formatter -> (geometry -> geometry) -> unit
  val print_as : int -> string -> unit
  val print_bool : bool -> unit
  val print_break : int -> int -> unit
  val print_bytes : bytes -> unit
  val print_char : char -> unit
  val print_cut : unit -> unit
  val print_float : float -> unit
  val print_flush : unit -> unit
  val print_if_newline : unit -> unit
  val print_int : int -> unit
  val print_newline : unit -> unit
  val print_space : unit -> unit
  val print_string : string -> unit
  val print_tab : unit -> unit
  val print_tbreak : int -> int -> unit
  val printf : ('a, formatter, unit) format -> 'a
  val set_ellipsis_text : string -> unit
  val set_formatter_out_channel : out_channel -> unit
  val set_formatter_out_functions : formatter_out_functions -> unit
  val set_formatter_output_functions : (string -> int -> int -> unit) -> (unit -> unit) -> unit
  val set_formatter_stag_functions : formatter_stag_functions -> unit
  val set_formatter_tag_functions : formatter_tag_functions -> unit
  val set_margin : int -> unit
  val set_mark_tags : bool -> unit
  val set_max_boxes : int -> unit
  val set_max_indent : int -> unit
  val set_print_tags : bool -> unit
  val set_tab : unit -> unit
  val set_tags : bool -> unit
  val sprintf : ('a, unit, string) format -> 'a
  val std_formatter : formatter
  val stdbuf : Buffer.t
  val str_formatter : formatter
  val update_geometry : (geometry -> geometry) -> unit
  [@@@omitted "val pp_print_custom_break pp_print_either pp_print_list"]
  [@@@omitted "val pp_print_option pp_print_result pp_print_seq"]
  [@@@omitted "val pp_safe_set_geometry"]
  [@@@omitted "val pp_set_all_formatter_output_functions pp_set_geometry"]
  [@@@omitted "val safe_set_geometry set_all_formatter_output_functions"]
  [@@@omitted "val set_geometry"]
end

module Fun : sig
  exception Finally_raised of exn
  val const : 'a -> 'b -> 'a
  val flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
  val id : 'a -> 'a
  val negate : ('a -> bool) -> 'a -> bool
  [@@@omitted "val protect"]
end

module Hashtbl : sig
  type ('a, 'b) t
  type statistics =
    { num_bindings : int;
      num_buckets : int;
      max_bucket_length : int;
      bucket_histogram : int array }
  val add : ('a, 'b) t -> 'a -> 'b -> unit
  val add_seq : ('a, 'b) t -> ('a * 'b) Seq.t -> unit
  val clear : ('a, 'b) t -> unit
  val copy : ('a, 'b) t -> ('a, 'b) t
  val create : int -> ('a, 'b) t
  val filter_map_inplace : ('a -> 'b -> 'b option) -> ('a, 'b) t -> unit
  val find : ('a, 'b) t -> 'a -> 'b
  val find_all : ('a, 'b) t -> 'a -> 'b list
  val find_opt : ('a, 'b) t -> 'a -> 'b option
  val fold : ('a -> 'b -> 'c -> 'c) -> ('a, 'b) t -> 'c -> 'c
  val hash : 'a -> int
  val hash_param : int -> int -> 'a -> int
  val is_randomized : unit -> bool
  val iter : ('a -> 'b -> unit) -> ('a, 'b) t -> unit
  val length : ('a, 'b) t -> int
  val mem : ('a, 'b) t -> 'a -> bool
  val of_seq : ('a * 'b) Seq.t -> ('a, 'b) t
  val randomize : unit -> unit
  val remove : ('a, 'b) t -> 'a -> unit
  val replace : ('a, 'b) t -> 'a -> 'b -> unit
  val replace_seq : ('a, 'b) t -> ('a * 'b) Seq.t -> unit
  val reset : ('a, 'b) t -> unit
  val seeded_hash : int -> 'a -> int
  val seeded_hash_param : int -> int -> int -> 'a -> int
  val stats : ('a, 'b) t -> statistics
  val to_seq : ('a, 'b) t -> ('a * 'b) Seq.t
  val to_seq_keys : ('a, 'b) t -> 'a Seq.t
  val to_seq_values : ('a, 'b) t -> 'b Seq.t
  [@@@omitted "val rebuild"]
  [@@@omitted "module Make MakeSeeded"]
end

module Int : sig
  type t = int
  val abs : int -> int
  val add : int -> int -> int
  val compare : int -> int -> int
  val div : int -> int -> int
  val equal : int -> int -> bool
  val logand : int -> int -> int
  val lognot : int -> int
  val logor : int -> int -> int
  val logxor : int -> int -> int
  val max : int -> int -> int
  val max_int : int
  val min : int -> int -> int
  val min_int : int
  val minus_one : int
  val mul : int -> int -> int
  val neg : int -> int
  val of_float : float -> int
  val one : int
  val pred : int -> int
  val rem : int -> int -> int
  val shift_left : int -> int -> int
  val shift_right : int -> int -> int
  val shift_right_logical : int -> int -> int
  val sub : int -> int -> int
  val succ : int -> int
  val to_float : int -> float
  val to_string : int -> string
  val zero : int
end

module Int32 : sig
  type t = int32
  val abs : int32 -> int32
  val add : int32 -> int32 -> int32
  val bits_of_float : float -> int32
  val compare : t -> t -> int
  val div : int32 -> int32 -> int32
  val equal : t -> t -> bool
  val float_of_bits : int32 -> float
  val format : string -> int32 -> string
  val logand : int32 -> int32 -> int32
  val lognot : int32 -> int32
  val logor : int32 -> int32 -> int32
  val logxor : int32 -> int32 -> int32
  val max : t -> t -> t
  val max_int : int32
  val min : t -> t -> t
  val min_int : int32
  val minus_one : int32
  val mul : int32 -> int32 -> int32
  val neg : int32 -> int32
  val of_float : float -> int32
  val of_int : int -> int32
  val of_string : string -> int32
  val of_string_opt : string -> int32 option
  val one : int32
  val pred : int32 -> int32
  val rem : int32 -> int32 -> int32
  val shift_left : int32 -> int -> int32
  val shift_right : int32 -> int -> int32
  val shift_right_logical : int32 -> int -> int32
  val sub : int32 -> int32 -> int32
  val succ : int32 -> int32
  val to_float : int32 -> float
  val to_int : int32 -> int
  val to_string : int32 -> string
  val unsigned_compare : t -> t -> int
  val unsigned_div : int32 -> int32 -> int32
  val unsigned_rem : int32 -> int32 -> int32
  val unsigned_to_int : int32 -> int option
  val zero : int32
end

module Int64 : sig
  type t = int64
  val abs : int64 -> int64
  val add : int64 -> int64 -> int64
  val bits_of_float : float -> int64
  val compare : t -> t -> int
  val div : int64 -> int64 -> int64
  val equal : t -> t -> bool
  val float_of_bits : int64 -> float
  val format : string -> int64 -> string
  val logand : int64 -> int64 -> int64
  val lognot : int64 -> int64
  val logor : int64 -> int64 -> int64
  val logxor : int64 -> int64 -> int64
  val max : t -> t -> t
  val max_int : int64
  val min : t -> t -> t
  val min_int : int64
  val minus_one : int64
  val mul : int64 -> int64 -> int64
  val neg : int64 -> int64
  val of_float : float -> int64
  val of_int : int -> int64
  val of_int32 : int32 -> int64
  val of_nativeint : nativeint -> int64
  val of_string : string -> int64
  val of_string_opt : string -> int64 option
  val one : int64
  val pred : int64 -> int64
  val rem : int64 -> int64 -> int64
  val shift_left : int64 -> int -> int64
  val shift_right : int64 -> int -> int64
  val shift_right_logical : int64 -> int -> int64
  val sub : int64 -> int64 -> int64
  val succ : int64 -> int64
  val to_float : int64 -> float
  val to_int : int64 -> int
  val to_int32 : int64 -> int32
  val to_nativeint : int64 -> nativeint
  val to_string : int64 -> string
  val unsigned_compare : t -> t -> int
  val unsigned_div : int64 -> int64 -> int64
  val unsigned_rem : int64 -> int64 -> int64
  val unsigned_to_int : int64 -> int option
  val zero : int64
end

module Lazy : sig
  type 'a t = 'a lazy_t
  exception Undefined
  val force : 'a t -> 'a
  val force_val : 'a t -> 'a
  val from_fun : (unit -> 'a) -> 'a t
  val from_val : 'a -> 'a t
  val is_val : 'a t -> bool
  val lazy_from_fun : (unit -> 'a) -> 'a t
  val lazy_from_val : 'a -> 'a t
  val lazy_is_val : 'a t -> bool
  val map : ('a -> 'b) -> 'a t -> 'b t
  val map_val : ('a -> 'b) -> 'a t -> 'b t
end

module List : sig
  type 'a t = 'a list = [] | (::) of 'a * 'a list
  val append : 'a list -> 'a list -> 'a list
  val assoc : 'a -> ('a * 'b) list -> 'b
  val assoc_opt : 'a -> ('a * 'b) list -> 'b option
  val assq : 'a -> ('a * 'b) list -> 'b
  val assq_opt : 'a -> ('a * 'b) list -> 'b option
  val combine : 'a list -> 'b list -> ('a * 'b) list
  val compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
  val compare_length_with : 'a list -> int -> int
  val compare_lengths : 'a list -> 'b list -> int
  val concat : 'a list list -> 'a list
  val concat_map : ('a -> 'b list) -> 'a list -> 'b list
  val cons : 'a -> 'a list -> 'a list
  val equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
  val exists : ('a -> bool) -> 'a list -> bool
  val exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
  val fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list
  val filter : ('a -> bool) -> 'a list -> 'a list
  val filter_map : ('a -> 'b option) -> 'a list -> 'b list
  val filteri : (int -> 'a -> bool) -> 'a list -> 'a list
  val find : ('a -> bool) -> 'a list -> 'a
  val find_all : ('a -> bool) -> 'a list -> 'a list
  val find_map : ('a -> 'b option) -> 'a list -> 'b option
  val find_opt : ('a -> bool) -> 'a list -> 'a option
  val flatten : 'a list list -> 'a list
  val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
  val fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
  val fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
  val fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
  val fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
  val for_all : ('a -> bool) -> 'a list -> bool
  val for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
  val hd : 'a list -> 'a
  val init : int -> (int -> 'a) -> 'a list
  val iter : ('a -> unit) -> 'a list -> unit
  val iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
  val iteri : (int -> 'a -> unit) -> 'a list -> unit
  val length : 'a list -> int
  val map : ('a -> 'b) -> 'a list -> 'b list
  val map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
  val mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
  val mem : 'a -> 'a list -> bool
  val mem_assoc : 'a -> ('a * 'b) list -> bool
  val mem_assq : 'a -> ('a * 'b) list -> bool
  val memq : 'a -> 'a list -> bool
  val merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list
  val nth : 'a list -> int -> 'a
  val nth_opt : 'a list -> int -> 'a option
  val of_seq : 'a Seq.t -> 'a list
  val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  val partition_map : ('a -> ('b, 'c) Either.t) -> 'a list -> 'b list * 'c list
  val remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
  val remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
  val rev : 'a list -> 'a list
  val rev_append : 'a list -> 'a list -> 'a list
  val rev_map : ('a -> 'b) -> 'a list -> 'b list
  val rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
  val sort : ('a -> 'a -> int) -> 'a list -> 'a list
  val sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
  val split : ('a * 'b) list -> 'a list * 'b list
  val stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list
  val tl : 'a list -> 'a list
  val to_seq : 'a list -> 'a Seq.t
end

module Nativeint : sig
  type t = nativeint
  val abs : nativeint -> nativeint
  val add : nativeint -> nativeint -> nativeint
  val compare : t -> t -> int
  val div : nativeint -> nativeint -> nativeint
  val equal : t -> t -> bool
  val format : string -> nativeint -> string
  val logand : nativeint -> nativeint -> nativeint
  val lognot : nativeint -> nativeint
  val logor : nativeint -> nativeint -> nativeint
  val logxor : nativeint -> nativeint -> nativeint
  val max : t -> t -> t
  val max_int : nativeint
  val min : t -> t -> t
  val min_int : nativeint
  val minus_one : nativeint
  val mul : nativeint -> nativeint -> nativeint
  val neg : nativeint -> nativeint
  val of_float : float -> nativeint
  val of_int : int -> nativeint
  val of_int32 : int32 -> nativeint
  val of_string : string -> nativeint
  val of_string_opt : string -> nativeint option
  val one : nativeint
  val pred : nativeint -> nativeint
  val rem : nativeint -> nativeint -> nativeint
  val shift_left : nativeint -> int -> nativeint
  val shift_right : nativeint -> int -> nativeint
  val shift_right_logical : nativeint -> int -> nativeint
  val size : int
  val sub : nativeint -> nativeint -> nativeint
  val succ : nativeint -> nativeint
  val to_float : nativeint -> float
  val to_int : nativeint -> int
  val to_int32 : nativeint -> int32
  val to_string : nativeint -> string
  val unsigned_compare : t -> t -> int
  val unsigned_div : nativeint -> nativeint -> nativeint
  val unsigned_rem : nativeint -> nativeint -> nativeint
  val unsigned_to_int : nativeint -> int option
  val zero : nativeint
end

module Option : sig
  type 'a t = 'a option = None | Some of 'a
  val bind : 'a option -> ('a -> 'b option) -> 'b option
  val compare : ('a -> 'a -> int) -> 'a option -> 'a option -> int
  val equal : ('a -> 'a -> bool) -> 'a option -> 'a option -> bool
  val get : 'a option -> 'a
  val is_none : 'a option -> bool
  val is_some : 'a option -> bool
  val iter : ('a -> unit) -> 'a option -> unit
  val join : 'a option option -> 'a option
  val map : ('a -> 'b) -> 'a option -> 'b option
  val none : 'a option
  val some : 'a -> 'a option
  val to_list : 'a option -> 'a list
  val to_seq : 'a option -> 'a Seq.t
  [@@@omitted "val fold to_result value"]
end

module Printexc : sig
  type t = exn
  type raw_backtrace
  type raw_backtrace_entry
  type backtrace_slot
  type location =
    { filename : string;
      line_number : int;
      start_char : int;
      end_char : int }
  type raw_backtrace_slot
  val backtrace_slots : raw_backtrace -> backtrace_slot array option
  val backtrace_slots_of_raw_entry : raw_backtrace_entry -> backtrace_slot array option
  val backtrace_status : unit -> bool
  val catch : ('a -> 'b) -> 'a -> 'b
  val convert_raw_backtrace_slot : raw_backtrace_slot -> backtrace_slot
  val default_uncaught_exception_handler : exn -> raw_backtrace -> unit
  val exn_slot_id : exn -> int
  val exn_slot_name : exn -> string
  val get_backtrace : unit -> string
  val get_callstack : int -> raw_backtrace
  val get_raw_backtrace : unit -> raw_backtrace
  val get_raw_backtrace_next_slot : raw_backtrace_slot -> raw_backtrace_slot option
  val get_raw_backtrace_slot : raw_backtrace -> int -> raw_backtrace_slot
  val print : ('a -> 'b) -> 'a -> 'b
  val print_backtrace : out_channel -> unit
  val print_raw_backtrace : out_channel -> raw_backtrace -> unit
  val raise_with_backtrace : exn -> raw_backtrace -> 'a
  val raw_backtrace_entries : raw_backtrace -> raw_backtrace_entry array
  val raw_backtrace_length : raw_backtrace -> int
  val raw_backtrace_to_string : raw_backtrace -> string
  val record_backtrace : bool -> unit
  val register_printer : (exn -> string option) -> unit
  val set_uncaught_exception_handler : (exn -> raw_backtrace -> unit) -> unit
  val to_string : exn -> string
  val to_string_default : exn -> string
  val use_printers : exn -> string option
  [@@@omitted "module Slot"]
end

module Printf : sig
  val bprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a
  val eprintf : ('a, out_channel, unit) format -> 'a
  val fprintf : out_channel -> ('a, out_channel, unit) format -> 'a
  val ibprintf : Buffer.t -> ('a, Buffer.t, unit) format -> 'a
  val ifprintf : 'a -> ('b, 'a, 'c, unit) format4 -> 'b
  val ikbprintf : (Buffer.t -> 'a) -> Buffer.t -> ('b, Buffer.t, unit, 'a) format4 -> 'b
  val ikfprintf : ('a -> 'b) -> 'a -> ('c, 'a, 'd, 'b) format4 -> 'c
  val kbprintf : (Buffer.t -> 'a) -> Buffer.t -> ('b, Buffer.t, unit, 'a) format4 -> 'b
  val kfprintf : (out_channel -> 'a) -> out_channel -> ('b, out_channel, unit, 'a) format4 -> 'b
  val kprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
  val ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
  val printf : ('a, out_channel, unit) format -> 'a
  val sprintf : ('a, unit, string) format -> 'a
end

module Queue : sig
  type 'a t
  exception Empty
  val add : 'a -> 'a t -> unit
  val add_seq : 'a t -> 'a Seq.t -> unit
  val clear : 'a t -> unit
  val copy : 'a t -> 'a t
  val create : unit -> 'a t
  val fold : ('a -> 'b -> 'a) -> 'a -> 'b t -> 'a
  val is_empty : 'a t -> bool
  val iter : ('a -> unit) -> 'a t -> unit
  val length : 'a t -> int
  val of_seq : 'a Seq.t -> 'a t
  val peek : 'a t -> 'a
  val peek_opt : 'a t -> 'a option
  val pop : 'a t -> 'a
  val push : 'a -> 'a t -> unit
  val take : 'a t -> 'a
  val take_opt : 'a t -> 'a option
  val to_seq : 'a t -> 'a Seq.t
  val top : 'a t -> 'a
  val transfer : 'a t -> 'a t -> unit
end

module Random : sig
  val bits : unit -> int
  val bool : unit -> bool
  val float : float -> float
  val full_init : int array -> unit
  val full_int : int -> int
  val get_state : unit -> State.t
  val init : int -> unit
  val int : int -> int
  val int32 : Int32.t -> Int32.t
  val int64 : Int64.t -> Int64.t
  val nativeint : Nativeint.t -> Nativeint.t
  val self_init : unit -> unit
  val set_state : State.t -> unit

  module State : sig
    type t
    val bits : t -> int
    val bool : t -> bool
    val copy : t -> t
    val float : t -> float -> float
    val full_int : t -> int -> int
    val int : t -> int -> int
    val int32 : t -> Int32.t -> Int32.t
    val int64 : t -> Int64.t -> Int64.t
    val make : int array -> t
    val make_self_init : unit -> t
    val nativeint : t -> Nativeint.t -> Nativeint.t
  end
end

module Result : sig
  type ('a, 'b) t = ('a, 'b) result = Ok of 'a | Error of 'b
  val bind : ('a, 'b) result -> ('a -> ('c, 'b) result) -> ('c, 'b) result
  val error : 'a -> ('b, 'a) result
  val get_error : ('a, 'b) result -> 'b
  val get_ok : ('a, 'b) result -> 'a
  val is_error : ('a, 'b) result -> bool
  val is_ok : ('a, 'b) result -> bool
  val iter : ('a -> unit) -> ('a, 'b) result -> unit
  val iter_error : ('a -> unit) -> ('b, 'a) result -> unit
  val join : (('a, 'b) result, 'b) result -> ('a, 'b) result
  val map : ('a -> 'b) -> ('a, 'c) result -> ('b, 'c) result
  val map_error : ('a -> 'b) -> ('c, 'a) result -> ('c, 'b) result
  val ok : 'a -> ('a, 'b) result
  val to_list : ('a, 'b) result -> 'a list
  val to_option : ('a, 'b) result -> 'a option
  val to_seq : ('a, 'b) result -> 'a Seq.t
  [@@@omitted "val compare equal fold value"]
end

module Seq : sig
  type 'a t = unit -> 'a node
    and 'a node = Nil | Cons of 'a * 'a t
  val append : 'a t -> 'a t -> 'a t
  val concat : 'a t t -> 'a t
  val concat_map : ('a -> 'b t) -> 'a t -> 'b t
  val cons : 'a -> 'a t -> 'a t
  val empty : 'a t
  val filter : ('a -> bool) -> 'a t -> 'a t
  val filter_map : ('a -> 'b option) -> 'a t -> 'b t
  val flat_map : ('a -> 'b t) -> 'a t -> 'b t
  val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b t -> 'a
  val iter : ('a -> unit) -> 'a t -> unit
  val map : ('a -> 'b) -> 'a t -> 'b t
  val return : 'a -> 'a t
  val unfold : ('a -> ('b * 'a) option) -> 'a -> 'b t
end

module Stack : sig
  type 'a t
  exception Empty
  val add_seq : 'a t -> 'a Seq.t -> unit
  val clear : 'a t -> unit
  val copy : 'a t -> 'a t
  val create : unit -> 'a t
  val fold : ('a -> 'b -> 'a) -> 'a -> 'b t -> 'a
  val is_empty : 'a t -> bool
  val iter : ('a -> unit) -> 'a t -> unit
  val length : 'a t -> int
  val of_seq : 'a Seq.t -> 'a t
  val pop : 'a t -> 'a
  val pop_opt : 'a t -> 'a option
  val push : 'a -> 'a t -> unit
  val to_seq : 'a t -> 'a Seq.t
  val top : 'a t -> 'a
  val top_opt : 'a t -> 'a option
end

module String : sig
  type t = string
  val blit : string -> int -> bytes -> int -> int -> unit
  val capitalize : string -> string
  val capitalize_ascii : string -> string
  val cat : string -> string -> string
  val compare : t -> t -> int
  val concat : string -> string list -> string
  val contains : string -> char -> bool
  val contains_from : string -> int -> char -> bool
  val copy : string -> string
  val create : int -> bytes
  val empty : string
  val equal : t -> t -> bool
  val escaped : string -> string
  val exists : (char -> bool) -> string -> bool
  val fill : bytes -> int -> int -> char -> unit
  val fold_left : ('a -> char -> 'a) -> 'a -> string -> 'a
  val fold_right : (char -> 'a -> 'a) -> string -> 'a -> 'a
  val for_all : (char -> bool) -> string -> bool
  val get : string -> int -> char
  val get_int16_be : string -> int -> int
  val get_int16_le : string -> int -> int
  val get_int16_ne : string -> int -> int
  val get_int32_be : string -> int -> int32
  val get_int32_le : string -> int -> int32
  val get_int32_ne : string -> int -> int32
  val get_int64_be : string -> int -> int64
  val get_int64_le : string -> int -> int64
  val get_int64_ne : string -> int -> int64
  val get_int8 : string -> int -> int
  val get_uint16_be : string -> int -> int
  val get_uint16_le : string -> int -> int
  val get_uint16_ne : string -> int -> int
  val get_uint8 : string -> int -> int
  val index : string -> char -> int
  val index_from : string -> int -> char -> int
  val index_from_opt : string -> int -> char -> int option
  val index_opt : string -> char -> int option
  val init : int -> (int -> char) -> string
  val iter : (char -> unit) -> string -> unit
  val iteri : (int -> char -> unit) -> string -> unit
  val length : string -> int
  val lowercase : string -> string
  val lowercase_ascii : string -> string
  val make : int -> char -> string
  val map : (char -> char) -> string -> string
  val mapi : (int -> char -> char) -> string -> string
  val of_bytes : bytes -> string
  val of_seq : char Seq.t -> t
  val rcontains_from : string -> int -> char -> bool
  val rindex : string -> char -> int
  val rindex_from : string -> int -> char -> int
  val rindex_from_opt : string -> int -> char -> int option
  val rindex_opt : string -> char -> int option
  val set : bytes -> int -> char -> unit
  val split_on_char : char -> string -> string list
  val sub : string -> int -> int -> string
  val to_bytes : string -> bytes
  val to_seq : t -> char Seq.t
  val to_seqi : t -> (int * char) Seq.t
  val trim : string -> string
  val uncapitalize : string -> string
  val uncapitalize_ascii : string -> string
  val unsafe_blit : string -> int -> bytes -> int -> int -> unit
  val unsafe_fill : bytes -> int -> int -> char -> unit
  val unsafe_get : string -> int -> char
  val unsafe_set : bytes -> int -> char -> unit
  val uppercase : string -> string
  val uppercase_ascii : string -> string
  [@@@omitted "val ends_with starts_with"]
end

module Sys : sig
  type backend_type = Native | Bytecode | Other of string
  type signal_behavior =
    | Signal_default
    | Signal_ignore
    | Signal_handle of (int -> unit)
  exception Break
  val argv : string array
  val backend_type : backend_type
  val big_endian : bool
  val catch_break : bool -> unit
  val chdir : string -> unit
  val command : string -> int
  val cygwin : bool
  val enable_runtime_warnings : bool -> unit
  val executable_name : string
  val file_exists : string -> bool
  val getcwd : unit -> string
  val getenv : string -> string
  val getenv_opt : string -> string option
  val int_size : int
  val interactive : bool ref
  val is_directory : string -> bool
  val max_array_length : int
  val max_floatarray_length : int
  val max_string_length : int
  val mkdir : string -> int -> unit
  val ocaml_version : string
  val opaque_identity : 'a -> 'a
  val os_type : string
  val readdir : string -> string array
  val remove : string -> unit
  val rename : string -> string -> unit
  val rmdir : string -> unit
  val runtime_parameters : unit -> string
  val runtime_variant : unit -> string
  val runtime_warnings_enabled : unit -> bool
  val set_signal : int -> signal_behavior -> unit
  val sigabrt : int
  val sigalrm : int
  val sigbus : int
  val sigchld : int
  val sigcont : int
  val sigfpe : int
  val sighup : int
  val sigill : int
  val sigint : int
  val sigkill : int
  val signal : int -> signal_behavior -> signal_behavior
  val sigpipe : int
  val sigpoll : int
  val sigprof : int
  val sigquit : int
  val sigsegv : int
  val sigstop : int
  val sigsys : int
  val sigterm : int
  val sigtrap : int
  val sigtstp : int
  val sigttin : int
  val sigttou : int
  val sigurg : int
  val sigusr1 : int
  val sigusr2 : int
  val sigvtalrm : int
  val sigxcpu : int
  val sigxfsz : int
  val time : unit -> float
  val unix : bool
  val win32 : bool
  val word_size : int
  [@@@omitted "module Immediate64"]
end

module Unit : sig
  type t = unit = ()
  val compare : t -> t -> int
  val equal : t -> t -> bool
  val to_string : t -> string
end
