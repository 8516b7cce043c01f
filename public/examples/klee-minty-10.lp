\ @name "Klee–Minty in ten dimensions"
\ A squashed cube, after Klee and Minty (1972). Dantzig's rule visits all of its 1,024 corners.
Maximize
 height: 512 x1 + 256 x2 + 128 x3 + 64 x4 + 32 x5 + 16 x6 + 8 x7 + 4 x8 + 2 x9 + x10
Subject To
 face1: x1 <= 5
 face2: 4 x1 + x2 <= 25
 face3: 8 x1 + 4 x2 + x3 <= 125
 face4: 16 x1 + 8 x2 + 4 x3 + x4 <= 625
 face5: 32 x1 + 16 x2 + 8 x3 + 4 x4 + x5 <= 3125
 face6: 64 x1 + 32 x2 + 16 x3 + 8 x4 + 4 x5 + x6 <= 15625
 face7: 128 x1 + 64 x2 + 32 x3 + 16 x4 + 8 x5 + 4 x6 + x7 <= 78125
 face8: 256 x1 + 128 x2 + 64 x3 + 32 x4 + 16 x5 + 8 x6 + 4 x7 + x8 <= 390625
 face9: 512 x1 + 256 x2 + 128 x3 + 64 x4 + 32 x5 + 16 x6 + 8 x7 + 4 x8 + x9 <= 1953125
 face10: 1024 x1 + 512 x2 + 256 x3 + 128 x4 + 64 x5 + 32 x6 + 16 x7 + 8 x8 + 4 x9 + x10 <= 9765625
End
