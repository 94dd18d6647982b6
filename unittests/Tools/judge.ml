(* Holds types against those that OCaml's own checker infers, for ocaml_test.py.

   usage: judge [-rectypes] [-nopervasives] [-open M]... FILE.ml < CLAIMS

   A claim is a line "NAME<tab>TYPE", in which names that end in "__" stand for
   the parts of rows (see in_ocaml_syntax there). The output has these lines:
     phrase START END ok|error   each top-level phrase, by its bytes
     wrong NAME : TYPE           a claim that is false, with OCaml's type
     unclaimed NAME              a value that the file defines, without a claim *)

open Parsetree

(* Types *)

(* Records that x stands for y, unless either already stands for another. *)
let pair equal pairs x y =
  match List.find_opt (fun (a, b) -> a = x || equal b y) !pairs with
  | Some (a, b) -> a = x && equal b y
  | None -> pairs := (x, y) :: !pairs; true

let rec expand env ty =
  match Ctype.expand_head env ty with
  | { desc = Tpoly (body, []); _ } -> expand env body
  | ty -> ty

let without pattern = Str.global_replace (Str.regexp pattern) ""

(* Whether the name is that of the constructor, or one more name for it, as the
   result of a functor has. The test writes "t/2" as "t__2". *)
let names env written path arity =
  let name = without "__[0-9]+$" (Format.asprintf "%a" Pprintast.longident written) in
  let library = "^\\(Stdlib\\.\\|Stdlib__\\|CamlinternalFormatBasics\\.\\)" in
  name = without library (Path.name path)
  || match Env.find_type_by_name written env with
     | exception Not_found -> false
     | _, declared when declared.type_arity <> arity -> false
     | found, _ ->
       let variables = List.init arity (fun _ -> Ctype.newvar ()) in
       match (expand env (Ctype.newconstr found variables)).desc with
       | Tconstr (target, arguments, _) ->
         Path.same (Env.normalize_type_path None env target) path
         && List.equal ( == ) (List.map Btype.repr arguments) variables
       | _ -> false

(* Equality of regular trees, up to the names of variables. A weak variable
   keeps its name from one claim to the next. *)
let agrees env weak claimed inferred =
  let generic = ref [] and constructors = ref [] in
  let aliases = ref [] and assumed = ref [] in
  let default = Ast_iterator.default_iterator in
  let typ self t =
    (match t.ptyp_desc with
     | Ptyp_alias (body, name) -> aliases := (name, body) :: !aliases
     | _ -> ());
    default.typ self t
  in
  typ { default with typ } claimed;
  let rec same ours theirs =
    List.exists (fun (a, b) -> a == ours && b == Btype.repr theirs) !assumed
    || begin
      assumed := (ours, Btype.repr theirs) :: !assumed;
      let theirs = expand env theirs in
      match ours.ptyp_desc, theirs.desc with
      | Ptyp_alias (body, _), _ -> same body theirs
      | Ptyp_var name, _ when List.mem_assoc name !aliases ->
        same (List.assoc name !aliases) theirs
      | Ptyp_var name, Tvar _ ->
        let is_weak = name.[0] = '_' in
        is_weak = (theirs.level <> Btype.generic_level)
        && pair ( == ) (if is_weak then weak else generic) name theirs
      | Ptyp_arrow (label, a, r), Tarrow (other, b, s, _) ->
        let b =
          match label, (expand env b).desc with
          | Optional _, Tconstr (_, [ inside ], _) -> inside
          | _ -> b
        in
        label = other && same a b && same r s
      | Ptyp_tuple parts, Ttuple others -> all parts others
      | Ptyp_constr (name, parts), Tconstr (path, others, _) ->
        let path = Env.normalize_type_path None env path in
        names env name.txt path (List.length others)
        && pair Path.same constructors name.txt path
        && all parts others
      | Ptyp_constr ({ txt = Lident "where__"; _ }, body :: _), _ -> same body theirs
      | Ptyp_variant (tags, _, _), Tvariant row -> same_tags tags (Btype.row_repr row)
      | Ptyp_object (methods, _), Tobject (fields, _) -> same_methods methods fields
      | _ -> false
    end
  and same_tags tags row =
    let allowed =
      List.map (fun (tag, field) -> (tag, Btype.row_field_repr field)) row.row_fields
      |> List.filter (fun (_, field) -> field != Types.Rabsent)
    in
    let listed = List.filter_map (fun tag ->
      match tag.prf_desc with
      | Rtag ({ txt = "None__"; _ }, _, _) | Rinherit _ -> None
      | Rtag (name, _, arguments) -> Some (name.txt, arguments)) tags
    in
    let agrees (name, arguments) =
      match arguments, List.assoc_opt name allowed with
      | [ rest ], None -> name = "Rest__" && not row.row_closed && same rest row.row_more
      | [ { ptyp_desc = Ptyp_constr ({ txt = Lident "maybe__"; _ }, [ flag ]); _ } ], Some field ->
        (match field with Reither (bare, types, _, _) -> same_flag flag bare types | _ -> false)
      | [ argument ], Some (Rpresent (Some ty)) -> same argument ty
      | [], Some (Rpresent None) -> true
      | _ -> false
    in
    List.length listed = List.length allowed + Bool.to_int (not row.row_closed)
    && List.for_all agrees listed
  (* What a weak flag may be is not part of any value's type. *)
  and same_flag flag bare types =
    match flag.ptyp_desc with
    | Ptyp_var name when name.[0] = '_' -> true
    | Ptyp_var name ->
      (match (List.assoc name !aliases).ptyp_desc with
       | Ptyp_constr (_, choices) ->
         let arguments = List.filter_map (fun choice ->
           match choice.ptyp_desc with Ptyp_constr (_, [ ty ]) -> Some ty | _ -> None) choices
         in
         let has ours ty =
           let before = (!generic, !assumed) in
           same ours ty || (generic := fst before; assumed := snd before; false)
         in
         bare = (List.compare_lengths arguments choices < 0)
         && List.for_all (fun ours -> List.exists (has ours) types) arguments
         && List.for_all (fun ty -> List.exists (fun ours -> has ours ty) arguments) types
       | _ -> false)
    | _ -> false
  and same_methods methods fields =
    let known, rest = Ctype.flatten_fields fields in
    let is_open = (Btype.repr rest).desc != Tnil in
    let agrees each =
      match each.pof_desc with
      | Otag ({ txt = "rest__"; _ }, ours) -> is_open && same ours rest
      | Otag (name, ours) ->
        List.exists (fun (other, _, ty) -> other = name.txt && same ours ty) known
      | Oinherit _ -> false
    in
    List.length methods = List.length known + Bool.to_int is_open
    && List.for_all agrees methods
  and all ours theirs =
    List.compare_lengths ours theirs = 0 && List.for_all2 same ours theirs
  in
  same claimed inferred

(* Phrases *)

let variables_of bindings =
  let found = ref [] and default = Ast_iterator.default_iterator in
  let pat self p =
    (match p.ppat_desc with
     | Ppat_var name | Ppat_alias (_, name) -> found := name :: !found
     | _ -> ());
    default.pat self p
  in
  List.iter (fun binding -> pat { default with pat } binding.pvb_pat) bindings;
  !found

(* The values that a phrase defines in so many words: not those that a
   signature may hide, or that come from an alias, an include or a functor. *)
let rec defined prefix phrase =
  match phrase.pstr_desc with
  | Pstr_value (_, bindings) ->
    List.map (fun name -> prefix @ [ name.Location.txt ]) (variables_of bindings)
  | Pstr_primitive value -> [ prefix @ [ value.pval_name.txt ] ]
  | Pstr_module
      { pmb_name = { txt = Some name; _ };
        pmb_expr = { pmod_desc = Pmod_structure phrases; _ }; _ } ->
    List.concat_map (defined (prefix @ [ name ])) phrases
  | _ -> []

(* What the phrases so far export. Their environment also has what they open. *)
let exported = ref []

let extend env phrase =
  let _, signature, _, env = Typemod.type_structure env [ phrase ] in
  exported := !exported @ signature;
  env

(* The names of a definition that fails get every type, so that their uses are
   no further errors. *)
let recover env phrase =
  let open Ast_helper in
  let anything = Exp.assert_ (Exp.construct (Location.mknoloc (Longident.Lident "false")) None) in
  let define env name =
    try extend env (Str.value Nonrecursive [ Vb.mk (Pat.var name) anything ])
    with Env.Error (Illegal_value_name _) -> env
  in
  match phrase.pstr_desc with
  | Pstr_value (_, bindings) -> List.fold_left define env (variables_of bindings)
  | _ -> env

let check env phrase =
  let before = Btype.snapshot () and levels = Ctype.save_levels () in
  let verdict, env =
    try ("ok", extend env phrase)
    with error when Location.error_of_exn error <> None ->
      Btype.backtrack before;
      Ctype.set_levels levels;
      ("error", recover env phrase)
  in
  let { Location.loc_start; loc_end; _ } = phrase.pstr_loc in
  Printf.printf "phrase %d %d %s\n" loc_start.pos_cnum loc_end.pos_cnum verdict;
  env

(* Claims *)

let rec claims () =
  match String.split_on_char '\t' (read_line ()) with
  | [ name; text ] -> (name, text) :: claims ()
  | _ -> failwith "a claim is NAME<tab>TYPE"
  | exception End_of_file -> []

let path_of name = Parse.val_ident (Lexing.from_string name)

let type_in name env =
  match Env.find_value_by_name (path_of name) env with
  | _, value -> Some (env, value.val_type)
  | exception Not_found -> None

let () =
  let file = ref "" in
  Arg.parse
    [ ("-rectypes", Set Clflags.recursive_types, "");
      ("-nopervasives", Set Clflags.nopervasives, "");
      ("-open", String (fun m -> Clflags.open_modules := m :: !Clflags.open_modules), "") ]
    (( := ) file) "judge FILE.ml";
  ignore (Warnings.parse_options false "-a");
  Warnings.parse_alert_option "-all";
  Compmisc.init_path ();
  let initial = Compmisc.initial_env () in
  let phrases = Pparse.parse_implementation ~tool_name:"judge" !file in
  ignore (List.fold_left check initial phrases);
  let env = Env.add_signature !exported initial in
  (* With an interface, a claim may be the type on either side of it. *)
  let interface = !file ^ "i" in
  let sealed =
    if not (Sys.file_exists interface) then []
    else
      let items = Pparse.parse_interface ~tool_name:"judge" interface in
      [ (Typemod.transl_signature initial items).sig_final_env ]
  in
  let claims = claims () and weak = ref [] in
  List.iter
    (fun (name, text) ->
      let claimed = Parse.core_type (Lexing.from_string text) in
      match List.filter_map (type_in name) (sealed @ [ env ]) with
      | [] -> Printf.printf "wrong %s : there is no such value\n" name
      | (_, first) :: _ as types ->
        if not (List.exists (fun (env, ty) -> agrees env weak claimed ty) types) then
          Printf.printf "wrong %s : %s\n" name
            (without "\n" (Format.asprintf "%a" Printtyp.type_scheme first)))
    claims;
  let claimed = List.map (fun (name, _) -> Longident.flatten (path_of name)) claims in
  if sealed = [] then
    List.concat_map (defined []) phrases
    |> List.filter (fun path -> not (List.mem path claimed))
    |> List.iter (fun path -> Printf.printf "unclaimed %s\n" (String.concat "." path))
