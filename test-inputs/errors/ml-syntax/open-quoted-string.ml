let x = {id|text|}
