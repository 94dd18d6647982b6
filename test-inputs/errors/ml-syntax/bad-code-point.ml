let x = "\u{D800}"
