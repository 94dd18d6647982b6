let x = '\q'
