type itself = itself
type 'a same = 'a and through = through same
type 'a growing = ('a * 'a) growing list
