let hatch () = Hen.next ()
