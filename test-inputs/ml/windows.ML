let caf = "café"
	let bad = ("é", 1 + caf)