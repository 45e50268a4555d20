// Finds out whether Typst can read one picture.

#import "common.typ": input

#image(input.file, width: 10pt)
