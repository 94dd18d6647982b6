let next () = Egg.hatch ()
