external abs : float -> float = "%absfloat"
external add : float -> float -> float = "%addfloat"
external div : float -> float -> float = "%divfloat"
val epsilon : float
external fma : float -> float -> float -> float = "caml_fma_float"
val infinity : float
val is_finite : float -> bool
val is_infinite : float -> bool
val is_integer : float -> bool
val is_nan : float -> bool
val max_float : float
val min_float : float
val minus_one : float
external mul : float -> float -> float = "%mulfloat"
val nan : float
external neg : float -> float = "%negfloat"
val neg_infinity : float
external of_int : int -> float = "%floatofint"
external of_string : string -> float = "caml_float_of_string"
val of_string_opt : string -> float option
val one : float
val pi : float
val pred : float -> float
external rem : float -> float -> float = "caml_fmod_float"
external sub : float -> float -> float = "%subfloat"
val succ : float -> float
external to_int : float -> int = "%intoffloat"
val to_string : float -> string
val zero : float
type nonrec fpclass = fpclass =
    FP_normal
  | FP_subnormal
  | FP_zero
  | FP_infinite
  | FP_nan
external acos : float -> float = "caml_acos_float"
external acosh : float -> float = "caml_acosh_float"
external asin : float -> float = "caml_asin_float"
external asinh : float -> float = "caml_asinh_float"
external atan : float -> float = "caml_atan_float"
external atan2 : float -> float -> float = "caml_atan2_float"
external atanh : float -> float = "caml_atanh_float"
external cbrt : float -> float = "caml_cbrt_float"
external ceil : float -> float = "caml_ceil_float"
external classify_float : float -> fpclass
  = "caml_classify_float"
external copy_sign : float -> float -> float = "caml_copysign_float"
external cos : float -> float = "caml_cos_float"
external cosh : float -> float = "caml_cosh_float"
external erf : float -> float = "caml_erf_float"
external erfc : float -> float = "caml_erfc_float"
external exp : float -> float = "caml_exp_float"
external exp2 : float -> float = "caml_exp2_float"
external expm1 : float -> float = "caml_expm1_float"
external floor : float -> float = "caml_floor_float"
external frexp : float -> float * int = "caml_frexp_float"
external hypot : float -> float -> float = "caml_hypot_float"
external ldexp :
  float -> int -> float
  = "caml_ldexp_float"
external log : float -> float = "caml_log_float"
external log10 : float -> float = "caml_log10_float"
external log1p : float -> float = "caml_log1p_float"
external log2 : float -> float = "caml_log2_float"
external modf : float -> float * float = "caml_modf_float"
external next_after : float -> float -> float = "caml_nextafter_float"
external pow : float -> float -> float = "caml_power_float"
external round : float -> float = "caml_round_float"
external sign_bit : float -> bool = "caml_signbit_float"
external sin : float -> float = "caml_sin_float"
external sinh : float -> float = "caml_sinh_float"
external sqrt : float -> float = "caml_sqrt_float"
external tan : float -> float = "caml_tan_float"
external tanh : float -> float = "caml_tanh_float"
external trunc : float -> float = "caml_trunc_float"
type t = float
val compare : t -> t -> int
val equal : t -> t -> bool
val hash : t -> int
val max : float -> float -> float
val max_num : t -> t -> t
val min : t -> t -> t
val min_max : float -> float -> float * float
val min_max_num : float -> float -> float * float
val min_num : t -> t -> t
module Array :
  sig
    type t = floatarray
    val append : t -> t -> t
    val blit : t -> int -> t -> int -> int -> unit
    val concat : t list -> t
    val copy : t -> t
    val create : int -> t
    val exists : (float -> bool) -> t -> bool
    val fast_sort : (float -> float -> int) -> t -> unit
    val fill : t -> int -> int -> float -> unit
    val fold_left : ('a -> float -> 'a) -> 'a -> t -> 'a
    val fold_right : (float -> 'a -> 'a) -> t -> 'a -> 'a
    val for_all : (float -> bool) -> t -> bool
    val get : t -> int -> float
    val init : int -> (int -> float) -> t
    val iter : (float -> unit) -> t -> unit
    val iter2 : (float -> float -> unit) -> t -> t -> unit
    val iteri : (int -> float -> unit) -> t -> unit
    val length : t -> int
    val make : int -> float -> t
    val map : (float -> float) -> t -> t
    val map2 : (float -> float -> float) -> t -> t -> t
    val map_from_array : ('a -> float) -> 'a array -> t
    val map_to_array : (float -> 'a) -> t -> 'a array
    val mapi : (int -> float -> float) -> t -> t
    val mem : float -> t -> bool
    val mem_ieee : float -> t -> bool
    val of_list : float list -> t
    val of_seq : float Seq.t -> t
    val set : t -> int -> float -> unit
    val sort : (float -> float -> int) -> t -> unit
    val stable_sort : (float -> float -> int) -> t -> unit
    val sub : t -> int -> int -> t
    val to_list : t -> float list
    val to_seq : t -> float Seq.t
    val to_seqi : t -> (int * float) Seq.t
    external unsafe_get : t -> int -> float = "%floatarray_unsafe_get"
    external unsafe_set : t -> int -> float -> unit
      = "%floatarray_unsafe_set"
  end
module ArrayLabels :
  sig
    type t = floatarray
    val append : t -> t -> t
    val blit :
      src:t -> src_pos:int -> dst:t -> dst_pos:int -> len:int -> unit
    val concat : t list -> t
    val copy : t -> t
    val create : int -> t
    val exists : f:(float -> bool) -> t -> bool
    val fast_sort : cmp:(float -> float -> int) -> t -> unit
    val fill : t -> pos:int -> len:int -> float -> unit
    val fold_left : f:('a -> float -> 'a) -> init:'a -> t -> 'a
    val fold_right : f:(float -> 'a -> 'a) -> t -> init:'a -> 'a
    val for_all : f:(float -> bool) -> t -> bool
    val get : t -> int -> float
    val init : int -> f:(int -> float) -> t
    val iter : f:(float -> unit) -> t -> unit
    val iter2 : f:(float -> float -> unit) -> t -> t -> unit
    val iteri : f:(int -> float -> unit) -> t -> unit
    val length : t -> int
    val make : int -> float -> t
    val map : f:(float -> float) -> t -> t
    val map2 : f:(float -> float -> float) -> t -> t -> t
    val map_from_array : f:('a -> float) -> 'a array -> t
    val map_to_array : f:(float -> 'a) -> t -> 'a array
    val mapi : f:(int -> float -> float) -> t -> t
    val mem : float -> set:t -> bool
    val mem_ieee : float -> set:t -> bool
    val of_list : float list -> t
    val of_seq : float Seq.t -> t
    val set : t -> int -> float -> unit
    val sort : cmp:(float -> float -> int) -> t -> unit
    val stable_sort : cmp:(float -> float -> int) -> t -> unit
    val sub : t -> pos:int -> len:int -> t
    val to_list : t -> float list
    val to_seq : t -> float Seq.t
    val to_seqi : t -> (int * float) Seq.t
    external unsafe_get : t -> int -> float = "%floatarray_unsafe_get"
    external unsafe_set : t -> int -> float -> unit
      = "%floatarray_unsafe_set"
  end
