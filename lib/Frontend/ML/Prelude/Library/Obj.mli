type t
type raw_data = nativeint
val abstract_tag : int
external add_offset : t -> Int32.t -> t = "caml_obj_add_offset"
val closure_tag : int
val custom_tag : int
val double_array_tag : int
val double_field : t -> int -> float
val double_tag : int
external dup : t -> t = "caml_obj_dup"
external field : t -> int -> t = "%obj_field"
val final_tag : int
val first_non_constant_constructor_tag : int
val forward_tag : int
val infix_tag : int
val int_tag : int
val is_block : t -> bool
external is_int : t -> bool = "%obj_is_int"
val last_non_constant_constructor_tag : int
val lazy_tag : int
external magic : 'a -> 'b = "%identity"
external new_block : int -> int -> t = "caml_obj_block"
val no_scan_tag : int
external obj : t -> 'a = "%identity"
val object_tag : int
val out_of_heap_tag : int
external raw_field : t -> int -> raw_data = "caml_obj_raw_field"
external reachable_words : t -> int = "caml_obj_reachable_words"
external repr : 'a -> t = "%identity"
val set_double_field : t -> int -> float -> unit
external set_field : t -> int -> t -> unit = "%obj_set_field"
external set_raw_field : t -> int -> raw_data -> unit
  = "caml_obj_set_raw_field"
external set_tag : t -> int -> unit = "caml_obj_set_tag"
external size : t -> int = "%obj_size"
val string_tag : int
external tag : t -> int = "caml_obj_tag"
external truncate : t -> int -> unit = "caml_obj_truncate"
val unaligned_tag : int
external with_tag : int -> t -> t = "caml_obj_with_tag"
module Closure :
  sig type info = { arity : int; start_env : int; } val info : t -> info end
module Extension_constructor :
  sig
    type t = extension_constructor
    val id : t -> int
    val name : t -> string
    val of_val : 'a -> t
  end
val extension_constructor : 'a -> extension_constructor
val extension_id : extension_constructor -> int
val extension_name : extension_constructor -> string
val marshal : t -> bytes
val unmarshal : bytes -> int -> t * int
module Ephemeron :
  sig
    type obj_t = t
    type t
    val blit_data : t -> t -> unit
    val blit_key : t -> int -> t -> int -> int -> unit
    val check_data : t -> bool
    val check_key : t -> int -> bool
    val create : int -> t
    val get_data : t -> obj_t option
    val get_data_copy : t -> obj_t option
    val get_key : t -> int -> obj_t option
    val get_key_copy : t -> int -> obj_t option
    val length : t -> int
    val max_ephe_length : int
    val set_data : t -> obj_t -> unit
    val set_key : t -> int -> obj_t -> unit
    val unset_data : t -> unit
    val unset_key : t -> int -> unit
  end
