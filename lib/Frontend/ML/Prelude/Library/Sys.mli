external argv : string array = "%sys_argv"
external chdir : string -> unit = "caml_sys_chdir"
external command : string -> int = "caml_sys_system_command"
val executable_name : string
external file_exists : string -> bool = "caml_sys_file_exists"
external getcwd : unit -> string = "caml_sys_getcwd"
external getenv : string -> string = "caml_sys_getenv"
val getenv_opt : string -> string option
val interactive : bool ref
external is_directory : string -> bool = "caml_sys_is_directory"
external mkdir : string -> int -> unit = "caml_sys_mkdir"
val os_type : string
external readdir : string -> string array = "caml_sys_read_directory"
external remove : string -> unit = "caml_sys_remove"
external rename : string -> string -> unit = "caml_sys_rename"
external rmdir : string -> unit = "caml_sys_rmdir"
external time : unit -> float = "caml_sys_time"
type backend_type = Native | Bytecode | Other of string
val backend_type : backend_type
val big_endian : bool
val cygwin : bool
val int_size : int
val max_array_length : int
val max_floatarray_length : int
val max_string_length : int
external runtime_parameters : unit -> string = "caml_runtime_parameters"
external runtime_variant : unit -> string = "caml_runtime_variant"
val unix : bool
val win32 : bool
val word_size : int
type signal_behavior =
    Signal_default
  | Signal_ignore
  | Signal_handle of (int -> unit)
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
external signal : int -> signal_behavior -> signal_behavior
  = "caml_install_signal_handler"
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
exception Break
val catch_break : bool -> unit
val enable_runtime_warnings : bool -> unit
val ocaml_version : string
external opaque_identity : 'a -> 'a = "%opaque"
val runtime_warnings_enabled : unit -> bool
module Immediate64 :
  sig
    module type Non_immediate = sig type t end
    module type Immediate = sig type t [@@immediate] end
    module Make :
      functor (Immediate : Immediate) (Non_immediate : Non_immediate) ->
        sig
          type t
          type 'a repr =
              Immediate : Immediate.t repr
            | Non_immediate : Non_immediate.t repr
          val repr : t repr
        end
  end
