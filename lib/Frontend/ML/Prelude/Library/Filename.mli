val basename : string -> string
val check_suffix : string -> string -> bool
val chop_extension : string -> string
val chop_suffix : string -> string -> string
val chop_suffix_opt : suffix:string -> string -> string option
val concat : string -> string -> string
val current_dir_name : string
val dir_sep : string
val dirname : string -> string
val extension : string -> string
val get_temp_dir_name : unit -> string
val is_implicit : string -> bool
val is_relative : string -> bool
val null : string
val open_temp_file :
  ?mode:open_flag list ->
  ?perms:int -> ?temp_dir:string -> string -> string -> string * out_channel
val parent_dir_name : string
val quote : string -> string
val quote_command :
  string ->
  ?stdin:string -> ?stdout:string -> ?stderr:string -> string list -> string
val remove_extension : string -> string
val set_temp_dir_name : string -> unit
val temp_dir_name : string
val temp_file : ?temp_dir:string -> string -> string -> string
