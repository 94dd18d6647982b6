let café = 'é'
