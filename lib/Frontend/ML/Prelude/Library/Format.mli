type formatter
val close_box : unit -> unit
val force_newline : unit -> unit
val get_margin : unit -> int
val get_max_indent : unit -> int
val open_box : int -> unit
val open_hbox : unit -> unit
val open_hovbox : int -> unit
val open_hvbox : int -> unit
val open_vbox : int -> unit
val pp_close_box : formatter -> unit -> unit
val pp_force_newline : formatter -> unit -> unit
val pp_get_margin : formatter -> unit -> int
val pp_get_max_indent : formatter -> unit -> int
val pp_open_box : formatter -> int -> unit
val pp_open_hbox : formatter -> unit -> unit
val pp_open_hovbox : formatter -> int -> unit
val pp_open_hvbox : formatter -> int -> unit
val pp_open_vbox : formatter -> int -> unit
val pp_print_as : formatter -> int -> string -> unit
val pp_print_bool : formatter -> bool -> unit
val pp_print_break : formatter -> int -> int -> unit
val pp_print_bytes : formatter -> bytes -> unit
val pp_print_char : formatter -> char -> unit
val pp_print_custom_break :
  formatter ->
  fits:string * int * string -> breaks:string * int * string -> unit
val pp_print_cut : formatter -> unit -> unit
val pp_print_float : formatter -> float -> unit
val pp_print_flush : formatter -> unit -> unit
val pp_print_if_newline : formatter -> unit -> unit
val pp_print_int : formatter -> int -> unit
val pp_print_newline : formatter -> unit -> unit
val pp_print_space : formatter -> unit -> unit
val pp_print_string : formatter -> string -> unit
val pp_set_margin : formatter -> int -> unit
val pp_set_max_indent : formatter -> int -> unit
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
val set_margin : int -> unit
val set_max_indent : int -> unit
type geometry = { max_indent : int; margin : int; }
val check_geometry : geometry -> bool
val close_tbox : unit -> unit
val get_ellipsis_text : unit -> string
val get_geometry : unit -> geometry
val get_max_boxes : unit -> int
val open_tbox : unit -> unit
val over_max_boxes : unit -> bool
val pp_close_tbox : formatter -> unit -> unit
val pp_get_ellipsis_text : formatter -> unit -> string
val pp_get_geometry : formatter -> unit -> geometry
val pp_get_max_boxes : formatter -> unit -> int
val pp_open_tbox : formatter -> unit -> unit
val pp_over_max_boxes : formatter -> unit -> bool
val pp_print_tab : formatter -> unit -> unit
val pp_print_tbreak : formatter -> int -> int -> unit
val pp_safe_set_geometry : formatter -> max_indent:int -> margin:int -> unit
val pp_set_ellipsis_text : formatter -> string -> unit
val pp_set_geometry : formatter -> max_indent:int -> margin:int -> unit
val pp_set_max_boxes : formatter -> int -> unit
val pp_set_tab : formatter -> unit -> unit
val pp_update_geometry : formatter -> (geometry -> geometry) -> unit
val print_tab : unit -> unit
val print_tbreak : int -> int -> unit
val safe_set_geometry : max_indent:int -> margin:int -> unit
val set_ellipsis_text : string -> unit
val set_geometry : max_indent:int -> margin:int -> unit
val set_max_boxes : int -> unit
val set_tab : unit -> unit
val update_geometry : (geometry -> geometry) -> unit
type stag = ..
type tag = string
type stag += String_tag of tag
val close_stag : unit -> unit
val get_formatter_output_functions :
  unit -> (string -> int -> int -> unit) * (unit -> unit)
val get_mark_tags : unit -> bool
val get_print_tags : unit -> bool
val open_stag : stag -> unit
val pp_close_stag : formatter -> unit -> unit
val pp_get_formatter_output_functions :
  formatter -> unit -> (string -> int -> int -> unit) * (unit -> unit)
val pp_get_mark_tags : formatter -> unit -> bool
val pp_get_print_tags : formatter -> unit -> bool
val pp_open_stag : formatter -> stag -> unit
val pp_set_formatter_out_channel : formatter -> out_channel -> unit
val pp_set_formatter_output_functions :
  formatter -> (string -> int -> int -> unit) -> (unit -> unit) -> unit
val pp_set_mark_tags : formatter -> bool -> unit
val pp_set_print_tags : formatter -> bool -> unit
val pp_set_tags : formatter -> bool -> unit
val set_formatter_out_channel : out_channel -> unit
val set_formatter_output_functions :
  (string -> int -> int -> unit) -> (unit -> unit) -> unit
val set_mark_tags : bool -> unit
val set_print_tags : bool -> unit
val set_tags : bool -> unit
type formatter_out_functions = {
  out_string : string -> int -> int -> unit;
  out_flush : unit -> unit;
  out_newline : unit -> unit;
  out_spaces : int -> unit;
  out_indent : int -> unit;
}
val get_formatter_out_functions : unit -> formatter_out_functions
val pp_get_formatter_out_functions :
  formatter -> unit -> formatter_out_functions
val pp_set_formatter_out_functions :
  formatter -> formatter_out_functions -> unit
val set_formatter_out_functions : formatter_out_functions -> unit
type formatter_stag_functions = {
  mark_open_stag : stag -> string;
  mark_close_stag : stag -> string;
  print_open_stag : stag -> unit;
  print_close_stag : stag -> unit;
}
val err_formatter : formatter
val flush_str_formatter : unit -> string
val formatter_of_buffer : Buffer.t -> formatter
val formatter_of_out_channel : out_channel -> formatter
val formatter_of_out_functions : formatter_out_functions -> formatter
val get_formatter_stag_functions : unit -> formatter_stag_functions
val make_formatter :
  (string -> int -> int -> unit) -> (unit -> unit) -> formatter
val pp_get_formatter_stag_functions :
  formatter -> unit -> formatter_stag_functions
val pp_set_formatter_stag_functions :
  formatter -> formatter_stag_functions -> unit
val set_formatter_stag_functions : formatter_stag_functions -> unit
val std_formatter : formatter
val stdbuf : Buffer.t
val str_formatter : formatter
type symbolic_output_item =
    Output_flush
  | Output_newline
  | Output_string of string
  | Output_spaces of int
  | Output_indent of int
type symbolic_output_buffer
val add_symbolic_output_item :
  symbolic_output_buffer -> symbolic_output_item -> unit
val asprintf : ('a, formatter, unit, string) format4 -> 'a
val bprintf : Buffer.t -> ('a, formatter, unit) format -> 'a
val clear_symbolic_output_buffer : symbolic_output_buffer -> unit
val close_tag : unit -> unit
val dprintf : ('a, formatter, unit, formatter -> unit) format4 -> 'a
val eprintf : ('a, formatter, unit) format -> 'a
val flush_symbolic_output_buffer :
  symbolic_output_buffer -> symbolic_output_item list
val formatter_of_symbolic_output_buffer : symbolic_output_buffer -> formatter
val fprintf : formatter -> ('a, formatter, unit) format -> 'a
val get_all_formatter_output_functions :
  unit ->
  (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) *
  (int -> unit)
val get_symbolic_output_buffer :
  symbolic_output_buffer -> symbolic_output_item list
val ifprintf : formatter -> ('a, formatter, unit) format -> 'a
val ikfprintf :
  (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
val kasprintf : (string -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
val kdprintf :
  ((formatter -> unit) -> 'a) -> ('b, formatter, unit, 'a) format4 -> 'b
val kfprintf :
  (formatter -> 'a) -> formatter -> ('b, formatter, unit, 'a) format4 -> 'b
val kprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
val ksprintf : (string -> 'a) -> ('b, unit, string, 'a) format4 -> 'b
val make_symbolic_output_buffer : unit -> symbolic_output_buffer
val open_tag : tag -> unit
val pp_close_tag : formatter -> unit -> unit
val pp_get_all_formatter_output_functions :
  formatter ->
  unit ->
  (string -> int -> int -> unit) * (unit -> unit) * (unit -> unit) *
  (int -> unit)
val pp_open_tag : formatter -> tag -> unit
val pp_print_either :
  left:(formatter -> 'a -> unit) ->
  right:(formatter -> 'b -> unit) -> formatter -> ('a, 'b) Either.t -> unit
val pp_print_list :
  ?pp_sep:(formatter -> unit -> unit) ->
  (formatter -> 'a -> unit) -> formatter -> 'a list -> unit
val pp_print_option :
  ?none:(formatter -> unit -> unit) ->
  (formatter -> 'a -> unit) -> formatter -> 'a option -> unit
val pp_print_result :
  ok:(formatter -> 'a -> unit) ->
  error:(formatter -> 'e -> unit) -> formatter -> ('a, 'e) result -> unit
val pp_print_seq :
  ?pp_sep:(formatter -> unit -> unit) ->
  (formatter -> 'a -> unit) -> formatter -> 'a Seq.t -> unit
val pp_print_text : formatter -> string -> unit
val pp_set_all_formatter_output_functions :
  formatter ->
  out:(string -> int -> int -> unit) ->
  flush:(unit -> unit) ->
  newline:(unit -> unit) -> spaces:(int -> unit) -> unit
val printf : ('a, formatter, unit) format -> 'a
val set_all_formatter_output_functions :
  out:(string -> int -> int -> unit) ->
  flush:(unit -> unit) ->
  newline:(unit -> unit) -> spaces:(int -> unit) -> unit
val sprintf : ('a, unit, string) format -> 'a
type formatter_tag_functions = {
  mark_open_tag : tag -> string;
  mark_close_tag : tag -> string;
  print_open_tag : tag -> unit;
  print_close_tag : tag -> unit;
}
val get_formatter_tag_functions : unit -> formatter_tag_functions
val pp_get_formatter_tag_functions :
  formatter -> unit -> formatter_tag_functions
val pp_set_formatter_tag_functions :
  formatter -> formatter_tag_functions -> unit
val set_formatter_tag_functions : formatter_tag_functions -> unit
