val failwith : string -> 'a
val invalid_arg : string -> 'a
external raise : exn -> 'a = "%raise"
external raise_notrace : exn -> 'a = "%raise_notrace"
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
external ( != ) : 'a -> 'a -> bool = "%noteq"
external ( & ) : bool -> bool -> bool = "%sequand"
external ( && ) : bool -> bool -> bool = "%sequand"
external ( * ) : int -> int -> int = "%mulint"
external ( ** ) : float -> float -> float = "caml_power_float"
external ( *. ) : float -> float -> float = "%mulfloat"
external ( + ) : int -> int -> int = "%addint"
external ( +. ) : float -> float -> float = "%addfloat"
external ( - ) : int -> int -> int = "%subint"
external ( -. ) : float -> float -> float = "%subfloat"
external ( / ) : int -> int -> int = "%divint"
external ( /. ) : float -> float -> float = "%divfloat"
external ( < ) : 'a -> 'a -> bool = "%lessthan"
external ( <= ) : 'a -> 'a -> bool = "%lessequal"
external ( <> ) : 'a -> 'a -> bool = "%notequal"
external ( = ) : 'a -> 'a -> bool = "%equal"
external ( == ) : 'a -> 'a -> bool = "%eq"
external ( > ) : 'a -> 'a -> bool = "%greaterthan"
external ( >= ) : 'a -> 'a -> bool = "%greaterequal"
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"
external ( asr ) : int -> int -> int = "%asrint"
external ( land ) : int -> int -> int = "%andint"
external ( lor ) : int -> int -> int = "%orint"
external ( lsl ) : int -> int -> int = "%lslint"
external ( lsr ) : int -> int -> int = "%lsrint"
external ( lxor ) : int -> int -> int = "%xorint"
external ( mod ) : int -> int -> int = "%modint"
external ( or ) : bool -> bool -> bool = "%sequor"
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"
external ( || ) : bool -> bool -> bool = "%sequor"
external ( ~+ ) : int -> int = "%identity"
external ( ~+. ) : float -> float = "%identity"
external ( ~- ) : int -> int = "%negint"
external ( ~-. ) : float -> float = "%negfloat"
external __FILE__ : string = "%loc_FILE"
external __FUNCTION__ : string = "%loc_FUNCTION"
external __LINE_OF__ : 'a -> int * 'a = "%loc_LINE"
external __LINE__ : int = "%loc_LINE"
external __LOC_OF__ : 'a -> string * 'a = "%loc_LOC"
external __LOC__ : string = "%loc_LOC"
external __MODULE__ : string = "%loc_MODULE"
external __POS_OF__ : 'a -> (string * int * int * int) * 'a = "%loc_POS"
external __POS__ : string * int * int * int = "%loc_POS"
val abs : int -> int
external abs_float : float -> float = "%absfloat"
external acos : float -> float = "caml_acos_float"
external acosh : float -> float = "caml_acosh_float"
external asin : float -> float = "caml_asin_float"
external asinh : float -> float = "caml_asinh_float"
external atan : float -> float = "caml_atan_float"
external atan2 : float -> float -> float = "caml_atan2_float"
external atanh : float -> float = "caml_atanh_float"
external ceil : float -> float = "caml_ceil_float"
external compare : 'a -> 'a -> int = "%compare"
external copysign : float -> float -> float = "caml_copysign_float"
external cos : float -> float = "caml_cos_float"
external cosh : float -> float = "caml_cosh_float"
val epsilon_float : float
external exp : float -> float = "caml_exp_float"
external expm1 : float -> float = "caml_expm1_float"
external float : int -> float = "%floatofint"
external float_of_int : int -> float = "%floatofint"
external floor : float -> float = "caml_floor_float"
external frexp : float -> float * int = "caml_frexp_float"
external hypot : float -> float -> float = "caml_hypot_float"
val infinity : float
external int_of_float : float -> int = "%intoffloat"
external ldexp :
  float -> int -> float
  = "caml_ldexp_float"
val lnot : int -> int
external log : float -> float = "caml_log_float"
external log10 : float -> float = "caml_log10_float"
external log1p : float -> float = "caml_log1p_float"
val max : 'a -> 'a -> 'a
val max_float : float
val max_int : int
val min : 'a -> 'a -> 'a
val min_float : float
val min_int : int
external mod_float : float -> float -> float = "caml_fmod_float"
external modf : float -> float * float = "caml_modf_float"
val nan : float
val neg_infinity : float
external not : bool -> bool = "%boolnot"
external pred : int -> int = "%predint"
external sin : float -> float = "caml_sin_float"
external sinh : float -> float = "caml_sinh_float"
external sqrt : float -> float = "caml_sqrt_float"
external succ : int -> int = "%succint"
external tan : float -> float = "caml_tan_float"
external tanh : float -> float = "caml_tanh_float"
external truncate : float -> int = "%intoffloat"
type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan
val ( @ ) : 'a list -> 'a list -> 'a list
val ( ^ ) : string -> string -> string
val bool_of_string : string -> bool
val bool_of_string_opt : string -> bool option
val char_of_int : int -> char
external classify_float : float -> fpclass
  = "caml_classify_float"
external float_of_string : string -> float = "caml_float_of_string"
val float_of_string_opt : string -> float option
external fst : 'a * 'b -> 'a = "%field0"
external ignore : 'a -> unit = "%ignore"
external int_of_char : char -> int = "%identity"
external int_of_string : string -> int = "caml_int_of_string"
val int_of_string_opt : string -> int option
external snd : 'a * 'b -> 'b = "%field1"
val string_of_bool : bool -> string
val string_of_float : float -> string
val string_of_int : int -> string
type in_channel
type out_channel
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
val read_float : unit -> float
val read_float_opt : unit -> float option
val read_int : unit -> int
val read_int_opt : unit -> int option
val read_line : unit -> string
val stderr : out_channel
val stdin : in_channel
val stdout : out_channel
type open_flag =
    Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock
val close_in : in_channel -> unit
val close_in_noerr : in_channel -> unit
val close_out : out_channel -> unit
val close_out_noerr : out_channel -> unit
val flush : out_channel -> unit
val flush_all : unit -> unit
val in_channel_length : in_channel -> int
val input : in_channel -> bytes -> int -> int -> int
val input_binary_int : in_channel -> int
val input_byte : in_channel -> int
val input_char : in_channel -> char
val input_line : in_channel -> string
val input_value : in_channel -> 'a
val open_in : string -> in_channel
val open_in_bin : string -> in_channel
val open_in_gen : open_flag list -> int -> string -> in_channel
val open_out : string -> out_channel
val open_out_bin : string -> out_channel
val open_out_gen : open_flag list -> int -> string -> out_channel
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
val really_input : in_channel -> bytes -> int -> int -> unit
val really_input_string : in_channel -> int -> string
val seek_in : in_channel -> int -> unit
val seek_out : out_channel -> int -> unit
val set_binary_mode_in : in_channel -> bool -> unit
val set_binary_mode_out : out_channel -> bool -> unit
module LargeFile :
  sig
    val in_channel_length : in_channel -> int64
    val out_channel_length : out_channel -> int64
    val pos_in : in_channel -> int64
    val pos_out : out_channel -> int64
    val seek_in : in_channel -> int64 -> unit
    val seek_out : out_channel -> int64 -> unit
  end
type 'a ref = { mutable contents : 'a; }
external ( ! ) : 'a ref -> 'a = "%field0"
external ( := ) : 'a ref -> 'a -> unit = "%setfield0"
external decr : int ref -> unit = "%decr"
external incr : int ref -> unit = "%incr"
external ref : 'a -> 'a ref = "%makemutable"
type ('a, 'b) result = Ok of 'a | Error of 'b
type nonrec ('a, 'b, 'c, 'd, 'e, 'f) format6 =
    ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4
val ( ^^ ) :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 ->
  ('f, 'b, 'c, 'e, 'g, 'h) format6 -> ('a, 'b, 'c, 'd, 'g, 'h) format6
val at_exit : (unit -> unit) -> unit
val do_at_exit : unit -> unit
val exit : int -> 'a
external format_of_string :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6
  = "%identity"
val string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string
val unsafe_really_input : in_channel -> bytes -> int -> int -> unit
val valid_float_lexem : string -> string
