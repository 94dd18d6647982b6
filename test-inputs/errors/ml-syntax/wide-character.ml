let x = 'é'
