(* A comment (* nests *), and "*)" or '"' in it end nothing. *)
let numbers = (0b11, 0xFFl, 1_0L, 7n, 0x1.8p1, - 2.5e-3)
let text = ('\o101', "a\
            b", {x|"|}|x})
let ( +! ) a b = a ^ b and ( !! ) r = !r + 1
let order r f = r := f 1 :: [] @ [], - f 2 * 3
let branch c r = if c then r := 1 else r := 2; !!r
let index a s = a.(0) <- s.[1]
let looping () = for _ = 3 downto 1 do while false do 1 done done;
[@@inline]
let local () = let exception Stop of int in try assert false with Stop n -> n
external cast : 'a -> 'b = "%identity"
;; let x = 1 in x
